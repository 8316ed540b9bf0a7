# Points at a distance and at a d.long from a given vertex.
# Figures from Bowditch (2019), chapter 12.
problem "Either side of the vertex"
vertex 41°21.2'N 160°34.4'W
find points 300 nm from vertex, points 12° of longitude from vertex
