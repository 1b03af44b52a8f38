namespace Markov.Exercises.Tests;

/// <summary>The questions, besides the course's own, that the files in tests/Answers put answers to.</summary>
internal static class TableLesson
{
    private static readonly Lazy<Dictionary<string, Question>> Questions = new(() =>
        Write()
            .Select(Settling.Settle)
            .Concat(QuestionSet.All.SelectMany(set => set.Questions))
            .ToDictionary(question => question.Id)
    );

    public static Question Find(string id) =>
        Questions.Value.GetValueOrDefault(id) ?? PracticeProblem.Find(id) ?? throw new KeyNotFoundException(id);

    private static IEnumerable<Question> Write()
    {
        var shop = Chain.Discrete("[1/2 1/2 0; 0 1/2 1/2; 1 0 0]", ["working", "broken", "in repair"]);
        var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);
        var pumps = Chain.Discrete("[1/2 1/3 1/6; 1/2 1/3 1/6; 1/2 1/3 1/6]", ["2 up", "1 up", "0 up"]);
        var walk = Chain.Discrete("[1/2 1/3 1/6; 1/2 1/3 1/6; 1/2 1/3 1/6]", ["-1", "0", "1"]);
        var (l, m, h) = (Symbol("λ"), Symbol("μ"), Symbol("h"));
        return
        [
            Ask("lesson/chance", "", () => Frac(3, 8)),
            Ask("lesson/small", "", () => 0.0025),
            Ask("lesson/third", "", () => Frac(1, 3)),
            Ask("lesson/negative", "", () => Frac(-9, 2)),
            Ask("lesson/zero", "", () => 0.0),
            Ask("lesson/no-unit", "", () => Frac(125, 1)),
            Ask("lesson/half", "", () => Frac(1, 2)),
            Ask("lesson/years", "", () => Frac(9, 2)).In("years"),
            Ask("lesson/hours", "", () => Frac(1, 2)).In("hours"),
            Ask("lesson/rate", "", () => Frac(6, 1)).In("per hour"),
            Ask("lesson/dollars", "", () => Frac(2350, 1)).In("$"),
            Ask("lesson/millions", "", () => 17.2).In("million dollars"),
            Ask("lesson/percent", "", () => Frac(15, 1)).In("%"),
            Ask("lesson/own-unit", "", () => Frac(3, 1)).In("kWh"),
            Ask("lesson/customers", "", () => Frac(4, 3)).In("customers"),
            Ask("lesson/stays", "", () => new[] { Frac(1, 4), Frac(1, 10), Frac(1, 2) }).In("hours"),
            Ask("lesson/formula", "", () => 1 / (l + m)).In("hours"),
            Ask("lesson/in-h", "", () => 2 * h),
            Ask("lesson/formulas", "", () => new[] { m / (l + m), l / (l + m) }),
            Ask("lesson/formula-matrix", "", () => new[] { new[] { 1 - l, l }, [m, 1 - m] }),
            Ask("lesson/shop", "", () => shop.Stationary()),
            Ask("lesson/pumps", "", () => pumps.Stationary()),
            Ask("lesson/walk", "", () => walk.Stationary()),
            Ask("lesson/left", "", () => walk.States.Subset([0, 1])),
            Ask("lesson/greek", "", () => AnyOrder("α", "β")),
            Ask("lesson/weather", "", () => weather.Matrix),
            Ask("lesson/oblong", "", () => new[] { new[] { 1, 2, 3 }, [4, 5, 6] }),
            Ask("lesson/moments", "", () => (Frac(2, 1), Frac(3, 1))).Parts("mean", "variance"),
            Ask("lesson/measures", "", () => new[] { 2, 1.5, 1, 0.75 }).Parts("L", "Lq", "W", "Wq"),
            Ask("lesson/pair", "", () => (Frac(2, 1), Frac(3, 1))),
            Ask("lesson/mixed", "", () => (AnyOrder("a", "b"), 2, true)).Parts("closed class", "period", "recurrent"),
            Ask("lesson/word", "", () => "sun"),
            Ask("lesson/hybrid", "", () => "Aa"),
            Ask("lesson/recessive", "", () => "aa"),
            Ask("lesson/rating", "", () => "AA"),
            Ask("lesson/state", "", () => shop.States[2]),
            Ask("lesson/states", "", () => shop.States.Subset([1, 2])),
            Ask("lesson/none", "", () => weather.States.Subset([])),
            Ask("lesson/path", "", () => new[] { "sun", "light rain", "light rain" }),
            Ask("lesson/log", "", () => new[] { "U", "U", "D" }),
            Ask("lesson/paths", "", () => weather.Tree("sun", 2).EndingIn("rain")),
            Ask("lesson/eigenvalues", "", () => weather.Eigenvalues()),
            Ask("lesson/roots", "", () => AnyOrder(1 - l - m, (Symbolic)1)),
        ];
    }
}
