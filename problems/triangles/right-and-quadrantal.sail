# Napier's rules.
# Figures from Todhunter's Spherical Trigonometry (1886).
problem "A right-angled triangle"
spherical triangle a = 37°48'12" b = 59°44'16" C = 90°
find c, A, B

problem "A quadrantal triangle"
spherical triangle c = 90° a = 138°04' b = 109°41'
find C, A, B
