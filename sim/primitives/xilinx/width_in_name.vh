    // A number in NAME, counted from 0 at its end.
    function integer width_in_name(input integer which);
        integer i, weight, passed;
        reg [7:0] letter;
        begin
            width_in_name = 0;
            weight = 1;
            passed = 0;
            for (i = 0; i < 16; i = i + 1) begin
                letter = NAME >> 8 * i;
                if (letter == "_") passed = passed + 1;
                else if (passed == which && letter >= "0" && letter <= "9") begin
                    width_in_name = width_in_name + weight * (letter - "0");
                    weight = 10 * weight;
                end
            end
        end
    endfunction
