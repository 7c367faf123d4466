kind_ship = a ship station
kind_ship_group = a group of ships
kind_coast = a coast station
kind_sar_aircraft = a search-and-rescue aircraft
kind_aid_to_navigation = an aid to navigation
kind_associated_craft = a craft associated with a parent ship
kind_handheld_vhf = a handheld VHF transceiver
kind_ais_sart = an AIS search-and-rescue transmitter
kind_man_overboard = a man-overboard device
kind_epirb_ais = the AIS locator of an EPIRB
kind_amrd_group_b = an autonomous maritime radio device of group B
no_m585_form = no identity of M.585 starts with these digits
mid_not_allocated = MID { $mid } is not allocated
not_in_m585_3 = it has the form of { $kind }, and M.585-3 defines ship identities only
lost_leading_zeros = It has probably lost leading zeros ({ $padded }), or else a digit is missing.
holder_of_mid = { $has_areas ->
        [yes] { $holder }, for { $areas }
       *[no] { $holder }
    }
marks_kind = marks { $kind }
mid_of = MID of { $country }
kind_of_country = { $kind } of { $country }
numbered_mid_of = MID { $mid }, of { $country }
encoded_mmsi = MMSI { $mmsi }
the_maker = the maker
as_imo_number_fails = As an IMO number it fails the check digit.
no_identity = it is not nine digits, a call sign of three to seven letters and digits, an IMO number, or 15 or 23 hexadecimal digits
or_imo_number = It is a valid IMO number.
or_short_mmsi = It may also be the MMSI { $padded }, of { $kind }, without its leading zeros.
two_readings = its seven digits have two readings
imo_serial = the hull's number, which it keeps through every change of name and flag
imo_check = the check digit
an_imo_number = an IMO ship identification number
country_code_no_allocated = its country code, { $mid }, is no allocated MID
all_coast_stations_vhf = all coast stations, on VHF only
names_no_country_not = It names no country and is not unique.
all_such_stations_mid = all such stations of this MID
number_optional_practice_first = its number; by optional practice the first digit means `{ $subtype }`
number_given_administration = its number, given by the administration
last_six_digits_look = The last six digits look made up.
maker_number_tests = the maker's number for tests
maker_suffix = the maker's suffix
sequence_prefix = the sequence prefix
sequence_number = the sequence number
character_form_not = the 12-character form is not defined in { $recommendation }
form_unique_device_sends = This form is unique. The device sends { $mmsi }, which is not.
encoded_call_sign = call sign { $call_sign }
none_encoded = none can be read from these digits
not_coding_ship_distress = This is not the coding of a ship's distress beacon.
a_beacon_of = a 406 MHz beacon of { $country }
no_call_sign_series = no call sign series starts with { $value }
international_organisation = an international organisation
series_of = series of { $holder }
given_holder_series = given by the holder of the series
none_four_forms_article = It has none of the four forms that Article 19 gives to ships.
a_call_sign_of = a call sign of { $holder }
mmsi_nine_digits_nothing = an MMSI is nine digits and nothing else
probably_dsc_address_adds = This is probably the DSC address, which adds a 0 to the MMSI { $text }.
mmsi_digit_count = it has { $digits ->
        [one] { $digits } digit
       *[other] { $digits } digits
    }, and an MMSI has nine
unknown_recommendation = the recommendation is m585-10, m585-9 or m585-3
fails_as_imo_number = it fails the check digit of an IMO number
pseudorandom_number = a pseudorandom number
an_inmarsat_number = an Inmarsat number
number_of_terminal = the terminal's number
as_mmsi_has_no_country = It is no MMSI, since no country has its first three digits. If it was heard as one, a digit is wrong.
