* Cells that the buffers share. vddq and vssq supply the pad, vdd and vss the logic behind it.

.subckt bond_pad pad vssq
Cpad pad vssq {1.6p*cap_scale}
.ends

.subckt inverter out in vdd vss
Xp out in vdd vdd pfet w={30*lmin}
Xn out in vss vss nfet w={12*lmin}
.ends

* Each leg is an output transistor, its ballast resistor and the gate that drives it. The gate is skewed to
* turn the transistor off quickly and on slowly, so one leg breaks before the other makes. A capacitor on the
* transistor's gate sets the slew and keeps the pad from feeding back into it.
*   ohms: rough impedance near the rail    pace: strength of the pre-driver, higher for a faster edge
.subckt pullup_leg pad in en vddq vdd vss ohms=50 pace=1
.param unit={pace*width_n/ohms/20}
Xoff1 gate in vdd vdd pfet w={6*unit}
Xoff2 gate en vdd vdd pfet w={unit}
Xon1 gate in stack vss nfet w={1.6*unit}
Xon2 stack en vss vss nfet w={4*unit}
Cslew gate vddq {gate_load/ohms}
Xout drain gate vddq vddq pfet w={width_p/ohms}
Rballast drain pad {0.2*ohms*(1-0.08*skew)}
.ends

.subckt pulldown_leg pad in enb vssq vdd vss ohms=50 pace=1
.param unit={pace*width_n/ohms/20}
Xoff1 gate in vss vss nfet w={2.4*unit}
Xoff2 gate enb vss vss nfet w={unit}
Xon1 gate in stack vdd pfet w={3.5*unit}
Xon2 stack enb vdd vdd pfet w={8*unit}
Cslew gate vssq {gate_load/ohms}
Xout drain gate vssq vssq nfet w={width_n/ohms}
Rballast drain pad {0.2*ohms*(1-0.08*skew)}
.ends

* The first inverter of a receiver, behind its protection resistor.
.subckt input_stage pad vdd vss
Rprotect pad gate 200
Xsense sensed gate vdd vss inverter
Cnext sensed vss 20f
.ends
