// A multiplexer, as the wizard puts one behind a memory of several blocks.
(* common_name *) module MUX2 (
    output O,
    input I0, I1, S0
);
    assign O = S0 ? I1 : I0;
endmodule
