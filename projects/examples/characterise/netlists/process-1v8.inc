* A generic 0.18 um process for 1.8 V pads: round figures, not those of any foundry.
.param lmin=0.18u oxide=4n vtn=0.40 vtp=0.42 mobility_n=0.032 mobility_p=0.011
* Output transistor widths and gate capacitance for one siemens of drive.
.param width_n=1.5m width_p=3.9m gate_load=24p
.include devices.inc
