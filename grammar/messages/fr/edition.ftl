line_unreadable = la ligne { $line } est illisible ({ $cause })
lines_unreadable = la ligne { $line } est illisible ({ $cause }), ainsi que { $others ->
        [one] { $others } autre
       *[other] { $others } autres
    }
may_hide_ship = { $fact }. Un navire peut s'y cacher : corrigez-la, ou choisissez de continuer malgré tout
    .command = { $fact }. Un navire peut s'y cacher : corrigez-la, ou ajoutez --skip-unreadable
no_known_administration = aucune administration connue
left_out_since_restricted = hors liste, faute de pouvoir y distinguer les valeurs à accès restreint : { $lines ->
        [one] { $lines } ligne illisible
       *[other] { $lines } lignes illisibles
    }
m_record_submission_edition = la { $place } est de type M ou S : il s'agit donc d'une soumission ; une édition ne contient que des fiches A
stations_fall_from_more = { $later } : les stations de { $whose } passent de { $before } dans { $earlier } à { $after }, soit une baisse de plus d'un cinquième ; l'édition est-elle tronquée ?
