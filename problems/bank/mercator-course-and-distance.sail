# Mercator course and distance, from the Gulf of Aden to the Maldives.
problem "Across the Arabian Sea"
from [13°N .. 14°30'N] [055°E .. 057°E]
to [06°N .. 08°N] [070°E .. 072°E]
by mercator
find course (6 marks), distance (2 marks)
