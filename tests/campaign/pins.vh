// Drives a data bus. With DRIVE_TWICE a second driver fights over its top bit, and with
// LEAVE_OPEN nothing drives that bit.
`ifdef LEAVE_OPEN
  assign #DATA_DELAY `BUS[6:0] = data[6:0];
`else
  assign #DATA_DELAY `BUS = data;
`endif
`ifdef DRIVE_TWICE
  assign `BUS[7] = ~data[0];
`endif
