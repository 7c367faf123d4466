about = { $name }: { $cause }
cannot_write = no se puede escribir: { $error }
language_name = Español
country_with_symbol = { $name } ({ $symbol })
