* A generic 0.09 um process for 1.2 V pads: round figures, not those of any foundry.
.param lmin=0.09u oxide=2.2n vtn=0.28 vtp=0.30 mobility_n=0.028 mobility_p=0.011
* Output transistor widths and gate capacitance for one siemens of drive.
.param width_n=0.8m width_p=2m gate_load=6p
.include devices.inc
