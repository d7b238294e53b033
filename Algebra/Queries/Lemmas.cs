namespace Symbolic.Algebra;

/// <summary>The base and step of each combinator's induction, over the integers, so that they hold at any width.</summary>
internal static class Lemmas
{
    /// <summary>
    /// One step of unranking a bit, given the number of completions after a zero. Tests hold it to the running step.
    /// </summary>
    public const string BitStep = """
        (define-fun bit ((rank Int) (zeros Int)) Int (ite (< rank zeros) 0 1))
        (define-fun rest ((rank Int) (zeros Int)) Int (ite (< rank zeros) rank (- rank zeros)))
        """;

    public static ProofGoal BandBase => Lemma(
        "with no bits left, a valid rank is 0 and the weight is in the band",
        "least most w rank",
        "(assert (and (<= 0 rank) (< rank (ite (and (<= least w) (<= w most)) 1 0))))",
        "(and (= rank 0) (<= least w) (<= w most))");

    public static ProofGoal BandStep => Lemma(
        "a step of unranking keeps ranks valid and in order, and ranking undoes it",
        "r w a b",
        $"""
        ; count(r, w): the ways to finish r more bits after w ones
        (declare-fun count (Int Int) Int)
        {BitStep}
        (define-fun z () Int (count (- r 1) w))
        (assert (and (>= r 1) (>= z 0) (>= (count (- r 1) (+ w 1)) 0) (= (count r w) (+ z (count (- r 1) (+ w 1))))))
        (assert (and (<= 0 a) (< a (count r w)) (<= 0 b) (< b (count r w))))
        """,
        """
        (and (<= 0 (rest a z)) (< (rest a z) (count (- r 1) (+ w (bit a z))))
          (= a (+ (rest a z) (ite (= (bit a z) 1) z 0)))
          (=> (< a b) (or (< (bit a z) (bit b z)) (and (= (bit a z) (bit b z)) (< (rest a z) (rest b z))))))
        """,
        BandBase);

    public static ProofGoal Cells => Lemma(
        "ranks laid out in consecutive cells are distinct and in order",
        "u v a b",
        """
        ; The cells are the values of a digit, or the members of a set that free bits follow.
        (declare-fun start (Int) Int)
        (declare-fun size (Int) Int)
        (assert (and (<= u v) (>= (size v) 0) (= (start (+ v 1)) (+ (start v) (size v)))))
        (assert (=> (< u v) (<= (+ (start u) (size u)) (start v))))
        (assert (and (<= 0 a) (< a (size u)) (<= 0 b)))
        """,
        "(and (<= (+ (start u) (size u)) (start (+ v 1))) (< (+ (start u) a) (+ (start (+ v 1)) b)))");

    public static ProofGoal Slice => Lemma(
        "a slice that fits takes distinct valid ranks",
        "count start length a b",
        "(assert (and (<= 0 start) (<= (+ start length) count) (<= 0 a) (< a b) (< b length)))",
        "(and (<= 0 (+ start a)) (< (+ start a) (+ start b)) (< (+ start b) count))");

    public static ProofGoal Hole => Lemma(
        "skipping a removed member keeps ranks valid and in order",
        "count hole a b",
        """
        (define-fun skip ((rank Int)) Int (ite (< rank hole) rank (+ rank 1)))
        (assert (and (<= 0 hole) (< hole count) (<= 0 a) (< a b) (< b (- count 1))))
        """,
        "(and (<= 0 (skip a)) (< (skip a) (skip b)) (< (skip b) count) (distinct (skip a) hole) (distinct (skip b) hole))");

    public static ProofGoal FeistelRound => Lemma(
        "a Feistel round is injective, whatever its round function",
        "kept1 kept2 i",
        """
        ; Bit i of the half that changes, and of the round function of the half that is kept.
        (declare-fun f (Int Int) Bool)
        (declare-const changed1 Bool)
        (declare-const changed2 Bool)
        (assert (and (= kept1 kept2) (= (xor changed1 (f kept1 i)) (xor changed2 (f kept2 i)))))
        """,
        "(= changed1 changed2)");

    public static ProofGoal Window => Lemma(
        "a permutation of a window extends to one of the whole range",
        "count start size a b",
        """
        (declare-fun p (Int) Int)
        (define-fun inside ((x Int)) Bool (and (<= start x) (< x (+ start size))))
        (define-fun shuffled ((x Int)) Int (ite (inside x) (+ start (p (- x start))) x))
        (define-fun stays ((x Int)) Bool (=> (inside x) (and (<= 0 (p (- x start))) (< (p (- x start)) size))))
        (assert (and (<= 0 start) (<= (+ start size) count) (<= 0 a) (< a b) (< b count) (stays a) (stays b)))
        (assert (=> (and (inside a) (inside b)) (distinct (p (- a start)) (p (- b start)))))
        """,
        """
        (and (distinct (shuffled a) (shuffled b))
          (<= 0 (shuffled a)) (< (shuffled a) count) (<= 0 (shuffled b)) (< (shuffled b) count))
        """,
        FeistelRound);

    public static ProofGoal Composition => Lemma(
        "injective maps compose",
        "a b",
        """
        (declare-fun f (Int) Int)
        (declare-fun g (Int) Int)
        (assert (and (=> (= (f a) (f b)) (= a b)) (=> (= (g (f a)) (g (f b))) (= (f a) (f b))) (distinct a b)))
        """,
        "(distinct (g (f a)) (g (f b)))");

    public static ProofGoal Complement => Lemma(
        "complementing is injective, and turns weight w into p - w",
        "p ones zeros a b",
        "(assert (and (= (+ ones zeros) p) (<= 0 a) (<= a 1) (<= 0 b) (<= b 1)))",
        "(and (= (+ zeros (- 1 a)) (- (+ p 1) (+ ones a))) (=> (= (- 1 a) (- 1 b)) (= a b)))");

    public static ProofGoal NonzeroDigits => Lemma(
        "an invertible action on digits leaves at least one 1 for each nonzero digit",
        "digits ones d",
        """
        (declare-fun scaled (Int) Int)
        (declare-fun weight (Int) Int)
        (assert (and (>= ones digits) (= (scaled 0) 0) (=> (= (scaled d) (scaled 0)) (= d 0))))
        (assert (>= (weight (scaled d)) (ite (= (scaled d) 0) 0 1)))
        """,
        "(>= (+ ones (weight (scaled d))) (+ digits (ite (= d 0) 0 1)))");

    public static ProofGoal LightPreimages => Lemma(
        "a vector that is no preimage of a light one has a heavy image",
        "v m",
        """
        (declare-fun scaled (Int) Int)
        (declare-fun unscaled (Int) Int)
        (declare-fun weight (Int) Int)
        (declare-fun removed (Int) Bool)
        (assert (and (= (unscaled (scaled v)) v) (not (removed v))))
        (assert (=> (<= (weight (scaled v)) m) (removed (unscaled (scaled v)))))
        """,
        "(> (weight (scaled v)) m)");

    /// <summary>How <see cref="Ball.Split"/> updates a size, for digits with q values other than zero.</summary>
    public static string BallStep(int digitBits) => $"""
        (define-fun q () Int {Script.Int(Integers.Pow2(digitBits) - 1)})
        (define-fun afterZero ((size Int) (shell Int)) Int (div (+ size (* q shell)) (+ q 1)))
        (define-fun afterOther ((size Int) (shell Int)) Int (- (afterZero size shell) shell))
        """;

    public static ProofGoal Counts(int digitBits) => Lemma(
        $"the running counts obey Pascal's rule{(digitBits > 1 ? $" for digits of {digitBits} bits" : "")}",
        "r t",
        $"""
        ; ball(r, t): the strings of r digits with at most t that are not zero
        (declare-fun ball (Int Int) Int)
        {BallStep(digitBits)}
        (define-fun shell () Int (- (ball (- r 1) t) (ball (- r 1) (- t 1))))
        (assert (= (ball r t) (+ (ball (- r 1) t) (* q (ball (- r 1) (- t 1))))))
        """,
        "(and (= (afterZero (ball r t) shell) (ball (- r 1) t)) (= (afterOther (ball r t) shell) (ball (- r 1) (- t 1))))");

    private static ProofGoal Lemma(
        string claim, string integers, string premises, string conclusion, params ValueList<ProofGoal> needs)
    {
        var declarations = string.Concat(integers.Split(' ').Select(name => $"(declare-const {name} Int)\n"));
        return new($"lemma: {claim}", new(Query.Lemma, $"{declarations}{premises}\n", $"(not {conclusion})"), needs);
    }
}
