# A plane triangle from two sides and the angle between them.
problem "A plane triangle"
plane triangle a = [7.0 .. 12.0] b = [3.5 .. 6.5] C = [40° .. 115° step 1°]
find c (2 marks), B (2 marks)
