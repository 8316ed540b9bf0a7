# A quadrantal spherical triangle by Napier's rules.
problem "A quadrantal triangle"
spherical triangle a = [55° .. 75°] b = [105° .. 125°] c = 90°
using napier
find C (3 marks), A (3 marks)
