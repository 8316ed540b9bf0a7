# A right-angled spherical triangle by Napier's rules.
problem "A right-angled triangle"
spherical triangle a = [25° .. 48°] b = [52° .. 75°] C = 90°
using napier
find c (2 marks), A (2 marks), B (2 marks)
