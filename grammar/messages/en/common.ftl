about = { $name }: { $cause }
cannot_write = cannot write: { $error }
language_name = English
country_with_symbol = { $name } ({ $symbol })
