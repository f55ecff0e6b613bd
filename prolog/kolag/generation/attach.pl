:- module(kolag_attach,
          [ attach_particle/4,          % +Analyzer, +Word, +Particle, -Attached
            attach_listed/4,            % +Analyzer, +Word, +Particle, -Attached
            particle_after/4,           % +Analyzer, +Syllable, +Particle, -Shape
            particle_shape/3            % +Analyzer, +Particle, -Shape
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../compile/guess').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module(plans).
:- use_module('../analysis/paths').
:- use_module('../core/sounds').
:- use_module(spell).
:- use_module('../core/tokens').

/** <module> The right particle after any text

The particle is analysed as if it followed a word of unknown sound, and then
spelt again after the real one.
*/

%!  attach_particle(+Analyzer, +Word:string, +Particle:string, -Attached:string) is det.
%
%   Particle is any string of particles or a form of the copula, in any of its
%   shapes, or with both as in 을(를).

attach_particle(Analyzer, Word, Particle, Attached) :-
    attached(particle_slots, Analyzer, Word, Particle, Attached).

%!  attach_listed(+Analyzer, +Word:string, +Particle:string, -Attached:string) is det.
%
%   As attach_particle/4, but a particle that the lexicon lists is taken for that one, with no analysis.

attach_listed(Analyzer, Word, Particle, Attached) :-
    attached(listed_slots, Analyzer, Word, Particle, Attached).

attached(Slotted, Analyzer, Word, Particle, Attached) :-
    single_word(Particle),
    arg(1, Analyzer, G),
    spoken_part(G, Word, Spoken),
    (   call(Slotted, Analyzer, Particle, Slots),
        host(Analyzer, Word, Spoken, Host, Plan),
        planned_surface(Analyzer, Plan, Slots, Surface),
        ( string_concat(Host, Suffix, Surface) -> string_concat(Word, Suffix, Result) ; Host == Word, Result = Surface )
    ->  Attached = Result
    ;   host(Analyzer, Word, Spoken, _, _)
    ->  fail_with(ill_formed, "~w is not a particle that can follow ~w", [Particle, Word])
    ;   fail_with(ill_formed, "cannot tell how '~w' is read aloud", [Word])
    ).

%!  particle_after(+Analyzer, +Syllable:atom, +Particle:string, -Shape:string) is semidet.
%
%   Shape is the one that Particle has after a text whose sound ends in Syllable.

particle_after(Analyzer, Syllable, Particle, Shape) :-
    sound_host(Analyzer, Syllable, Host, Plan),
    particle_slots(Analyzer, Particle, Slots),
    planned_surface(Analyzer, Plan, Slots, Surface),
    string_concat(Host, Shape, Surface),
    !.

planned_surface(Analyzer, Plan, Slots, Surface) :-
    arg(1, Analyzer, G),
    append(Plan, Slots, All),
    findall(Form, spelt_form(G, All, Form), Group),
    standard_forms(G, any, [Group], Forms),
    member(form(Surface, _), Forms).

%!  particle_shape(+Analyzer, +Particle:text, -Shape:string) is nondet.
%
%   Shape is Particle itself, and then any other shape that it has. Fails if it is no particle.

particle_shape(Analyzer, Given, Shape) :-
    arg(1, Analyzer, G),
    text_to_string(Given, Particle),
    length_limit(Limit),
    string_length(Particle, Length),
    Length =< Limit,
    once(particle_slots(Analyzer, Particle, Slots)),
    (   Shape = Particle
    ;   slots_shape(G, Slots, Shape)
    ).

slots_shape(G, Slots, Shape) :-
    once(G:script_class(latin, Class)),
    spelt_form(G, [[stem(Class, "", "")]|Slots], form(Shape, _)),
    string_codes(Shape, Codes),
    maplist(syllable, Codes).

% One shape is written in full, and Other is how another starts: 는 and 은 in 은(는), 로 and 으 in (으)로.
notation(Particle, Shape, Other) :-
    split_string(Particle, "()/", "", Parts),
    (   Parts = [Shape] -> Other = ""
    ;   Parts = [Other, Shape] -> true
    ;   Parts = ["", Other, Rest] -> ( Shape = Rest ; string_concat(Other, Rest, Shape) )
    ;   ( Parts = [Other, Start, Rest] ; Parts = ["", Other, Start, Rest] ) -> string_concat(Start, Rest, Shape)
    ).

particle_slots(Analyzer, Particle, Slots) :-
    arg(1, Analyzer, G),
    notation(Particle, Shape, Other),
    G:script_class(latin, Class),
    suffix_paths(Analyzer, Class, Shape, Paths),
    member(path(_, Items, _, _), Paths),
    Items = [First|_],
    integer(First),
    G:morpheme(First, Morpheme),
    \+ get_dict(role, Morpheme, stem),
    maplist(siblings(G), Items, Slots),
    once(( Other == "" ; slots_shape(G, Slots, Another), string_concat(Other, _, Another) )).

listed_slots(Analyzer, Particle, [Slot]) :-
    arg(1, Analyzer, G),
    atom_string(Form, Particle),
    G:spelt_as(Form, Tag, Identity),
    G:tag_role(particle, Tag),
    once(G:sibling(Identity, Item)),
    siblings(G, Item, Slot).
listed_slots(Analyzer, Particle, Slots) :-
    particle_slots(Analyzer, Particle, Slots).

% A listed word may change (나: 내가). Anything else stands as it is, and only its last sound counts.
host(Analyzer, Word, Word, Word, Plan) :-
    string_length(Word, Length),
    length_limit(Limit),
    Length =< Limit,
    once(nominal_plan(Analyzer, Word, Plan)).
host(Analyzer, _, Spoken, Host, Plan) :-
    arg(1, Analyzer, G),
    (   final_sound(G, Spoken, Sound)
    ->  sound_host(Analyzer, Sound, Host, Plan)
    ;   word_tokens(G, Spoken, Tokens),
        last(Tokens, run(hanja, Run)),
        once(( sub_string(Run, _, _, 0, Host), nominal_plan(Analyzer, Host, Plan) ))
    ).

sound_host(Analyzer, Sound, Host, [[stem(Class, Host, Host)]]) :-
    arg(1, Analyzer, G),
    string_concat(Sound, Sound, Host),
    once(unknown_class(G, Host, Class)).
