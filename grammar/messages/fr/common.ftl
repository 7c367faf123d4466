about = { $name } : { $cause }
cannot_write = écriture impossible : { $error }
language_name = Français
country_with_symbol = { $name } ({ $symbol })
