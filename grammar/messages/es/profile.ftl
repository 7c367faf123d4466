not_a_profile = no es un perfil: { $detail }
profile_version = el perfil es de la versión { $version }, y este listv lee la versión { $known }
profile_comment = Un perfil de listv: cómo leer una exportación. Los campos se indican por su número, y las columnas por su encabezado.
cannot_be_omitted = { $field } no se puede omitir: es obligatorio, o es una de las dos identidades del barco
