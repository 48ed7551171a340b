// Three current sinks for LEDs. A sink that is off reads 1, as its LED pulls it up.
module SB_RGBA_DRV (
    input CURREN,
    input RGBLEDEN,
    input RGB0PWM,
    input RGB1PWM,
    input RGB2PWM,
    output RGB0,
    output RGB1,
    output RGB2
);
    assign {RGB0, RGB1, RGB2} = ~({RGB0PWM, RGB1PWM, RGB2PWM} & {3{CURREN && RGBLEDEN}});
endmodule
