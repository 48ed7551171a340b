<verilator_xml><netlist>
  <module name="top">
    <var name="clk" dir="input"/>
    <instance name="left" defName="top"/>
    <instance name="right" defName="top"/>
  </module>
</netlist></verilator_xml>
