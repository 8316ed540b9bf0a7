"""The web page and its server.

server           the socket, and waitress
app and fields   the routes, and what a request may hold
assets           the page's script, style and font
lanes, worker    who runs next, in a process that can be stopped
jobs and sheets  what a worker does, and the HTML that it sends back
limits           every bound on size and work
"""
