<verilator_xml><files><file id="c" filename="a.v"/></files><netlist>
<module name="a"><var name="q" dtype_id="1" dir="output" pinIndex="1"/><var name="m" dtype_id="2"/>
<instance name="again" defName="b"><port name="__pinNumber1" portIndex="1"><varref name="m" dtype_id="2"/></port></instance>
<always><if><varref name="m" dtype_id="2"/><assigndly><const name="4'bxxxx" dtype_id="1"/><varref name="q" dtype_id="1"/></assigndly></if></always></module>
<module name="b"><var name="o" dtype_id="1" dir="output" pinIndex="1"/></module>
<typetable><basicdtype id="1" name="logic" left="3" right="0"/><refdtype id="2" sub_dtype_id="1"/></typetable>
</netlist></verilator_xml>
