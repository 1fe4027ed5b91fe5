* A generic 0.13 um process for 1.5 V pads: round figures, not those of any foundry.
.param lmin=0.13u oxide=3n vtn=0.34 vtp=0.36 mobility_n=0.030 mobility_p=0.011
* Output transistor widths and gate capacitance for one siemens of drive.
.param width_n=1.1m width_p=2.9m gate_load=8p
.include devices.inc
