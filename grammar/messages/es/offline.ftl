offline_footer = Esta página funciona solo en su equipo y no envía nada a ninguna parte. Versión { $version }.
offline_starting = listv se está iniciando. Si no ocurre nada, abra este archivo en una versión reciente de Edge, Chrome o Firefox.
