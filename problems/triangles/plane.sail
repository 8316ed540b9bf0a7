# The tangent law, and the ambiguous case of the sine law.
problem "By the tangent law"
plane triangle a = 8 b = 5 C = 70°
using tangent law
find A, B, c

problem "Two plane triangles"
plane triangle a = 7 b = 10 A = 30°
find B, c
