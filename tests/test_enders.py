"""Kim's tables 1 to 4 and figures 3 and 6, in both directions."""

import kolag
import pytest

D, Q, P, IMP = "declarative", "interrogative", "propositive", "imperative"
IND, RET, REQ = "indicative", "retrospective", "requestive"
TABLES = [
    ("가다", "간다", "plain", IND, D),
    ("예쁘다", "예쁘다", "plain", IND, D),
    ("예쁘다", "예쁘냐", "plain", IND, Q),
    ("먹다", "먹는다", "plain", IND, D),
    ("먹다", "먹느냐", "plain", IND, Q),
    ("가다", "가더라", "plain", RET, D),
    ("예쁘다", "예쁘더냐", "plain", RET, Q),
    *(
        (lemma, form, "intimate", mood, kind)
        for lemma, form in [("가다", "가"), ("잡다", "잡아"), ("먹다", "먹어")]
        for mood, kind in [(IND, D), (IND, Q), (REQ, P), (REQ, IMP)]
    ),
    ("가다", "가네", "familiar", IND, D),
    ("가다", "가데", "familiar", RET, D),
    ("가다", "가세", "familiar", REQ, P),
    ("가다", "가게", "familiar", REQ, IMP),
    ("가다", "가는가", "familiar", IND, Q),
    ("예쁘다", "예쁜가", "familiar", IND, Q),
    ("가다", "가던가", "familiar", RET, Q),
    ("가다", "갑니다", "deferential", IND, D),
    ("가다", "갑니까", "deferential", IND, Q),
    ("가다", "갑디다", "deferential", RET, D),
    ("가다", "갑디까", "deferential", RET, Q),
    ("가다", "갑시다", "deferential", REQ, P),
    ("가다", "갑시오", "deferential", REQ, IMP),
    # The two levels that the paper leaves out.
    ("가다", "가오", "blunt", IND, D),
    ("먹다", "먹소", "blunt", IND, Q),
    ("가다", "갑시다", "blunt", REQ, P),
    ("가다", "가요", "polite", REQ, IMP),
    ("먹다", "먹어요", "polite", IND, Q),
]
MARKED = [
    ("가다", "가시오", {"level": "deferential", "sentence_type": IMP, "register": "literary"}),
    ("가다", "가라", {"level": "plain", "sentence_type": IMP, "nuance": "indirect"}),
    ("차다", "차라", {"level": "insensitive", "mood": "exclamative"}),
    ("아니다", "아니라", {"level": "plain", "mood": IND, "register": "literary"}),
    ("가다", "가리라", {"level": "plain", "mood": "presumptive"}),
    ("가다", "가는구나", {"level": "plain", "mood": "exclamative"}),
]
CASES = [(a, b, {"level": level, "mood": mood, "sentence_type": kind}) for a, b, level, mood, kind in TABLES] + MARKED


@pytest.mark.parametrize(("lemma", "form", "features"), CASES)
def test_both_directions(lemma, form, features):
    assert form in kolag.generate(lemma, **features)
    assert any(one.lemma == lemma and features.items() <= one.features.items() for one in kolag.analyze(form))


def test_figure_6():
    reading = kolag.analyze("줍니다")[0]
    assert (reading.lemma, str(reading)) == ("주다", "주/VV+ㅂ니다/EF")
    assert [step.surface for step in reading.derivation] == ["주", "ㅂ", "니", "다"]
    assert [step.features.get("slots") for step in reading.derivation] == [None, "ah", "ah_ind", None]
    assert [reading.features[name] for name in ("mood", "sentence_type", "level")] == [IND, D, "deferential"]
    assert reading.features["valency"] == ("nom_acc", "nom_acc_dat")


@pytest.mark.parametrize("word", ["먹습니", "먹습디", "먹읍시", "먹느"])
def test_the_final_slot_check(word):
    verdict = kolag.check(word)
    assert (verdict.ok, verdict.feature) == (False, "slots")


@pytest.mark.parametrize(
    "word", ["먹습다", "먹습니냐", "먹읍시까", "먹습디오", "먹더까", "먹었읍시다", "예쁩시다", "먹읍니다"]
)
def test_slots_that_do_not_agree(word):
    assert kolag.analyze(word) == []
