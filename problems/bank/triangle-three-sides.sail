# The angles of a spherical triangle from its three sides.
problem "Three sides"
spherical triangle a = [70° .. 85°] b = [48° .. 64°] c = [52° .. 68°]
find A (3 marks), B (3 marks)
