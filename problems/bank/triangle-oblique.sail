# A spherical triangle from two sides and the angle between them.
problem "Two sides and the included angle"
spherical triangle a = [55° .. 80°] b = [35° .. 52°] C = [65° .. 125°]
find c (3 marks), A (3 marks), B (2 marks)
