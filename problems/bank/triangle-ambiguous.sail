# The ambiguous case: two sides and an opposite angle that fit two spherical triangles.
problem "Two sides and an opposite angle"
spherical triangle a = [46° .. 54°] b = [60° .. 70°] A = [32° .. 42°]
find B (4 marks)
