:- module(kolag_sound_table,
          [ sound_section/2             % +Grammar, -Section
          ]).
:- use_module('../core/end_patterns').
:- use_module('../core/json').
:- use_module('../core/sounds').
:- use_module(guess).

/** <module> The rules of sounds.pl as a table for Python
*/

%!  sound_section(+Grammar, -Section:pair) is det.
%
%   `sounds` is JSON. A rule is a regular expression for the reversed text, the name of its source, and
%   its kind. `nouns` gives each syllable the class of an unknown noun that ends in it.

sound_section(G, sounds-text(JSON)) :-
    sound_rules(Reach, Readings, Certainties),
    maplist(maplist(rule_row), Readings, ReadingRows),
    findall([Certainty, Row], ( member(Certainty-Rule, Certainties), rule_row(Rule, Row) ), CertaintyRows),
    findall(Row,
            ( distinct(Kind, ( member(Rules, Readings), member(_-Source, Rules), Source =.. [_, Kind] )),
              distinct(Key, listed_sound(G, Kind, Key, Syllable)),
              maplist(atom_string, [Kind, Key, Syllable], Row)
            ),
            Listed),
    findall([Text, Class],
            ( distinct(Text, member([_, _, Text], Listed)), string_concat(Text, Text, Noun), once(unknown_class(G, Noun, Class)) ),
            Nouns),
    skipped_ends(Remark, Unread),
    maplist(backwards_regex, [Remark, Unread], Skipped),
    json_text(_{reach:Reach, readings:ReadingRows, certainties:CertaintyRows, skipped:Skipped, listed:Listed, nouns:Nouns}, JSON).

rule_row(Pattern-Source, [Regex, Name, Kind]) :-
    backwards_regex(Pattern, Regex),
    Source =.. [Name|Arguments],
    ( Arguments = [Kind] -> true ; Kind = "" ).
