not_a_profile = ce n'est pas un profil : { $detail }
profile_version = le profil est en version { $version }, et ce listv lit la version { $known }
profile_comment = Profil listv : comment lire un export. Les champs sont désignés par leur numéro, et les colonnes par leur en-tête.
cannot_be_omitted = le { $field } ne peut pas être omis : il est obligatoire, ou c'est l'une des deux identités d'un navire
