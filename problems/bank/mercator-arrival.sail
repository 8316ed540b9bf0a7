# The position reached by Mercator sailing, from the north of New Zealand across 180°.
problem "Outward from Auckland"
from [35°30'S .. 34°S] [175°30'E .. 178°E]
course [048° .. 072°]
distance [900 nm .. 1500 nm]
by mercator
find arrival position (8 marks)
