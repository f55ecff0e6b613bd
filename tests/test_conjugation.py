"""Stem classes and contractions, by the articles of 한글 맞춤법."""

import kolag
import pytest

# Stem, then its forms with 어, 으니, 습니다 and 음. A slash parts spellings, the usual one first.
STEMS = """
받/VV 받아 받으니 받습니다 받음
먹/VV 먹어 먹으니 먹습니다 먹음
뱉/VV 뱉어 뱉으니 뱉습니다 뱉음
얇/VA 얇아 얇으니 얇습니다 얇음
비좁/VA 비좁아 비좁으니 비좁습니다 비좁음
씻/VV 씻어 씻으니 씻습니다 씻음
좋/VA 좋아 좋으니 좋습니다 좋음
듣/VV 들어 들으니 듣습니다 들음
깨닫/VV 깨달아 깨달으니 깨닫습니다 깨달음
치닫/VV 치달아 치달으니 치닫습니다 치달음
묻/VV 묻어/물어 묻으니/물으니 묻습니다 묻음/물음
덥/VA 더워 더우니 덥습니다 더움
가깝/VA 가까워 가까우니 가깝습니다 가까움
돕/VV 도와 도우니 돕습니다 도움
곱디곱/VA 곱디고와 곱디고우니 곱디곱습니다 곱디고움
자연스럽/VA 자연스러워 자연스러우니 자연스럽습니다 자연스러움
짓/VV 지어 지으니 짓습니다 지음
낫/VA 나아 나으니 낫습니다 나음
빨갛/VA 빨개 빨가니 빨갛습니다 빨감
하얗/VA 하얘 하야니 하얗습니다 하얌
그렇/VA 그래 그러니 그렇습니다 그럼
허옇/VA 허예 허여니 허옇습니다 허염
둥그렇/VA 둥그레 둥그러니 둥그렇습니다 둥그럼
모르/VV 몰라 모르니 모릅니다 모름
부르/VV 불러 부르니 부릅니다 부름
푸르/VA 푸르러 푸르니 푸릅니다 푸름
이르/VV 이르러/일러 이르니 이릅니다 이름
들르/VV 들러 들르니 들릅니다 들름
다다르/VV 다다라 다다르니 다다릅니다 다다름
뒤따르/VV 뒤따라 뒤따르니 뒤따릅니다 뒤따름
푸/VV 퍼 푸니 풉니다 품
하/VV 해/하여 하니 합니다 함
공부하/VV 공부해/공부하여 공부하니 공부합니다 공부함
그러/VV 그래 그러니 그럽니다 그럼
쓰/VV 써 쓰니 씁니다 씀
아프/VA 아파 아프니 아픕니다 아픔
받아쓰/VV 받아써 받아쓰니 받아씁니다 받아씀
살/VV 살아 사니 삽니다 삶
만들/VV 만들어 만드니 만듭니다 만듦
가/VV 가 가니 갑니다 감
펴/VV 펴 펴니 폅니다 폄
보내/VV 보내/보내어 보내니 보냅니다 보냄
오/VV 와 오니 옵니다 옴
보/VV 봐/보아 보니 봅니다 봄
주/VV 줘/주어 주니 줍니다 줌
되/VV 돼/되어 되니 됩니다 됨
놓/VV 놓아/놔 놓으니 놓습니다 놓음
마시/VV 마셔/마시어 마시니 마십니다 마심
움직이/VV 움직여/움직이어 움직이니 움직입니다 움직임
사귀/VV 사귀어 사귀니 사귑니다 사귐
뽀롱거리/VV 뽀롱거려/뽀롱거리어 뽀롱거리니 뽀롱거립니다 뽀롱거림
뽀롱스럽/VA 뽀롱스러워 뽀롱스러우니 뽀롱스럽습니다 뽀롱스러움
뽀롱하/VV 뽀롱해/뽀롱하여 뽀롱하니 뽀롱합니다 뽀롱함
"""
ENDINGS = [("어", "EC"), ("으니", "EC"), ("습니다", "EF"), ("음", "ETN")]

# Morphemes, the full spelling and the short one.
CONTRACTIONS = """
보/VV+아/EC 보아 봐
되/VV+어요/EF 되어요 돼요
내놓/VV+았/EP+다/EF 내놓았다 내놨다
하/VV+었/EP+다/EF 하였다 했다
그렇/VA+지/EC+않/VX+은/ETM 그렇지_않은 그렇잖은
만만하/VA+지/EC+않/VX+다/EF 만만하지_않다 만만찮다
고려/NNG+하/XSV+게/EC 고려하게 고려케
생각/NNG+하/XSV+건대/EC 생각하건대 생각건대
흔하/VA+다/EF 흔하다 흔타
넉넉하/VA+지/EC 넉넉하지 넉넉지
그것/NP+은/JX 그것은 그건
그것/NP+이/JKS 그것이 그게
그것/NP+으로/JKB 그것으로 그걸로
나/NP+는/JX 나는 난
나/NP+의/JKG 나의 내
저/NP+에게/JKB 저에게 제게
무엇/NP+을/JKO 무엇을 뭘
학교/NNG+에/JKB+는/JX 학교에는 학교엔
일부/NNG+이/VCP+다/EF 일부이다 일부다
학교/NNG+이/VCP+었/EP+다/EF 학교이었다 학교였다
싸이/VV+다/EF 싸이다 싸이다
"""

RIGHT = """
서툶 뵙고 갖는 머문 재밌는 없는 맛있는 계십시오 주무신다 내가 네가 누가 삶이에요 호랑이예요 거야 아니에요 아니야
학생이라서 ㄱ과 좋아ㅋㅋ 학교셨다
너에게까지 부모님께서만이 손만으로 손으로만 먹어서는 빨리도 갔다던가 간답니다 가래요 먹기를 먹었음에도 하기보다는
공부시키다 발견되었다 어른답다 자유로운 경제적인 친구들이 선생님들께서 조용히 깨끗이 새로이 가르쳐주는 받으신듯하다
빨갛네 빨가네 오너라 마라 사천삼백오십팔 1000원어치 學校에서 국립중앙박물관 먹잖아요
"""
WRONG = """
뵙어 갖아요 머물어 서툴어서 사겨 돕아 돕으니 듣어 짓어 빨갛아 모르어 푸르어 푸어서 하았다 쓰어 아퍼요
가았다 먹아요 잡었다 계시십시오 주무시셨다 먹너라
살습니다 살으면 만들는 가습니다 먹ㅂ니다 잡면서 예쁜다 작는다 예쁘자꾸나 좋아라고요요 재밌은데
학교을 학생를 강물으로 학교으로 선생와 누구가 삶예요 학생였다 부모님님 부모만께서 부모님께서만께서 부모님께서이
잡으시었으시면 먹겠었다 친구들들 친구에게에게 친구에게님 학교를를 학교는도 생각컨대 고려게 넉넉치 친절한다
"""


def pairs(text):
    return [tuple(piece.split("/")) for piece in text.split("+")]


@pytest.mark.parametrize("row", STEMS.strip().splitlines())
def test_stem_class(row):
    stem, *cells = row.split()
    for ending, cell in zip(ENDINGS, cells, strict=True):
        made = kolag.join([*pairs(stem), ending])
        homographs = stem in ("묻/VV", "이르/VV")
        assert (sorted(made) == sorted(cell.split("/"))) if homographs else (made == cell.split("/"))


@pytest.mark.parametrize("row", [row for row in STEMS.strip().splitlines() if not row.startswith("뽀롱")])
def test_each_form_analyses_back(row):
    stem, *cells = row.split()
    for form in "/".join(cells).split("/"):
        assert stem.split("/")[0] + "다" in {reading.lemma for reading in kolag.analyze(form)}


@pytest.mark.parametrize("row", CONTRACTIONS.strip().splitlines())
def test_contraction(row):
    morphemes, full, short = (part.replace("_", " ") for part in row.split())
    assert kolag.join(pairs(morphemes), contraction="full") == [full]
    assert kolag.join(pairs(morphemes), contraction="short") == [short]
    readings = [[(m.form, m.tag) for m in reading.morphemes] for reading in kolag.analyze(short)]
    assert any(one[0] == pairs(morphemes)[0] and len(one) == len(pairs(morphemes)) for one in readings)


def test_articles_37_and_38():
    assert set(kolag.join(pairs("쓰이/VV+어/EC"), contraction="short")) == {"쓰여", "씌어"}
    assert "보이다" in {reading.lemma for reading in kolag.analyze("뵈어")}


def test_only_the_copula_goes_unsaid():
    assert {str(reading) for reading in kolag.analyze("학교다") if len(reading.morphemes) > 3} == set()


def test_a_clipped_particle_comes_only_on_request():
    assert kolag.join(pairs("학교/NNG+는/JX")) == ["학교는"]


@pytest.mark.parametrize("word", RIGHT.split())
def test_well_formed(word):
    assert kolag.check(word).ok


@pytest.mark.parametrize("word", WRONG.split())
def test_ill_formed(word):
    assert kolag.analyze(word) == []


@pytest.mark.parametrize(
    ("morphemes", "reason"),
    [
        ("뵙/VV+어/EC", "shortened stem"),
        ("예쁘/VA+ㄴ다/EF", "attaches to a verb"),
        ("부모/NNG+님/XSN+님/XSN", "honorific already"),
        ("먹/VV", "needs an ending"),
        ("먹/VV+뿅뿅/EF", "no 뿅뿅/EF"),
    ],
)
def test_join_gives_the_reason(morphemes, reason):
    with pytest.raises(kolag.IllFormedError, match=reason):
        kolag.join(pairs(morphemes))
