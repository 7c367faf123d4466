offline_footer = Cette page fonctionne uniquement sur votre ordinateur, et n'envoie rien nulle part. Version { $version }.
offline_starting = listv démarre. Si rien ne se passe, ouvrez ce fichier dans une version récente d'Edge, de Chrome ou de Firefox.
