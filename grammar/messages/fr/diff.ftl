not_suppressed_since_identity = { $ship } n'est pas supprimé, car son identité figure sur une ligne illisible
fields_not_compared = { $file } n'a pas de colonne pour { $count ->
        [one] le champ { $fields }, qui n'est donc pas comparé et garde son ancienne valeur
       *[other] les champs { $fields }, qui ne sont donc pas comparés et gardent leurs anciennes valeurs
    }
marks_agree = en commun : { $marks }
marks_differ = différences : { $marks }
namesakes_intro = Chaque paire porte le même nom, sans assez d'autres points communs : elle compte comme une suppression et un ajout.
