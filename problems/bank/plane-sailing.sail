# D.lat and departure from a course and a distance.
problem "Plane sailing"
course one of (028°, 037°, 056°, 118°, 143°, 161°, 206°, 233°, 249°, 297°, 322°, 338°)
distance [60 nm .. 240 nm]
by plane
find d.lat (2 marks), departure (2 marks)
