line_unreadable = no se puede leer la línea { $line } ({ $cause })
lines_unreadable = no se puede leer la línea { $line } ({ $cause }), ni { $others ->
        [one] { $others } línea más
       *[other] otras { $others }
    }
may_hide_ship = { $fact }. Puede ocultar un barco: corríjala o elija saltarla
    .command = { $fact }. Puede ocultar un barco: corríjala o añada --skip-unreadable
no_known_administration = ninguna administración conocida
left_out_since_restricted = se omite, porque ahí no se distinguen los valores restringidos: { $lines ->
        [one] { $lines } línea ilegible
       *[other] { $lines } líneas ilegibles
    }
m_record_submission_edition = { $place } es una ficha M o S, así que esto es un envío; una edición solo contiene fichas A
stations_fall_from_more = { $later }: las estaciones de { $whose } bajan de { $before } en { $earlier } a { $after }, más de una quinta parte; ¿está cortada la edición?
