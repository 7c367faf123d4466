offline_footer = This page works on your computer alone, and sends nothing anywhere. Version { $version }.
offline_starting = listv is starting. If nothing happens, open this file in a recent Edge, Chrome or Firefox.
