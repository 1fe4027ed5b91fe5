* A generic 0.35 um process for 3.3 V pads: round figures, not those of any foundry.
.param lmin=0.35u oxide=7.5n vtn=0.55 vtp=0.62 mobility_n=0.040 mobility_p=0.014
* Output transistor widths and gate capacitance for one siemens of drive.
.param width_n=1.9m width_p=4.6m gate_load=22p
.include devices.inc
