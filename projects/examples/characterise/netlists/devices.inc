* Device cards, scaled by a process file and by skew: -1 slow, 0 typical, +1 fast.

* The fast process has thinner dielectrics and heavier doping, so it also has the most capacitance.
.param cap_scale={1+0.1*skew}

* BSIM3 conserves charge and is smooth through threshold. Its short- and narrow-channel threshold shifts are
* switched off, so that vth0 is the threshold.
.model nch nmos level=8 version=3.3.0
+ tox={oxide*(1-0.04*skew)} vth0={vtn*(1-0.1*skew)} u0={mobility_n*(1+0.05*skew)} vsat=1e5
+ k1=0.5 k2=0 k3=0 nlx=0 dvt0=0 eta0=0.01 pclm=1.3 pscbe2=1e-12 ua=5e-10 ub=1e-18 uc=0 ua1=0 ub1=0 uc1=0
+ cj={0.9m*cap_scale} cjsw={0.2n*cap_scale} cgdo=0.15n cgso=0.15n cf=0 js=1e-6 ijth=0.1
.model pch pmos level=8 version=3.3.0
+ tox={oxide*(1-0.04*skew)} vth0={-vtp*(1-0.1*skew)} u0={mobility_p*(1+0.05*skew)} vsat=1e5
+ k1=0.5 k2=0 k3=0 nlx=0 dvt0=0 eta0=0.01 pclm=1.3 pscbe2=1e-12 ua=5e-10 ub=1e-18 uc=0 ua1=0 ub1=0 uc1=0
+ cj={1.0m*cap_scale} cjsw={0.2n*cap_scale} cgdo=0.15n cgso=0.15n cf=0 js=1e-6 ijth=0.1

* No transit time: these diodes store no charge, and the models need no [TTgnd] or [TTpower].
.model esd d is=2e-14 n=1.05 rs={3*(1-0.15*skew)} cjo={0.3p*cap_scale} vj=0.85 m=0.35

* Minimum-length transistors, with junctions one gate length deep on either side.
.subckt nfet d g s b w=1u
M1 d g s b nch l={lmin} w={w} ad={w*lmin} as={w*lmin} pd={w} ps={w}
.ends

.subckt pfet d g s b w=1u
M1 d g s b pch l={lmin} w={w} ad={w*lmin} as={w*lmin} pd={w} ps={w}
.ends
