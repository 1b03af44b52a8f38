using Markov.Checks;
using Markov.Exercises;
using Markov.Problems;
using Solve = System.Func<Markov.DiscreteChain<Markov.Fraction>, object>;

namespace Markov.Classroom.Tests;

public class SolverBanTests
{
    private static readonly Solve Stored = chain => chain.Stationary();
    private static readonly Solve Honest = chain => chain["0", "1"];

    private static readonly Dictionary<string, (Delegate Function, string Solver)> Cases = Build();

    private delegate int Counter(DiscreteChain<Fraction> chain);

    private interface IMethod
    {
        object Run(DiscreteChain<Fraction> chain);
    }

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Breach_NamesTheCallIfThereIsOne(string name) =>
        Assert.Equal(Cases[name].Solver, (new SolverBan([]).Breach(Cases[name].Function) as ForbiddenCall)?.Solver);

    [Fact]
    public void Solver_ThatIsExcepted_IsAllowed()
    {
        var ban = SolverBan.Except(["Power"]);

        Assert.Null(ban.Breach((Solve)(chain => chain.Power(9))));
        Assert.NotNull(ban.Breach((Solve)(chain => (chain.Power(9), chain.Stationary()))));
        Assert.Contains(
            "Did you mean \"Power\"",
            Assert.Throws<MarkovException>(() => SolverBan.Except(["Pwoer"])).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Lesson_RefusesTheStudentsCallAndNotItsOwnModels()
    {
        var chain = Chain.Discrete("[1/2 1/2; 1/4 3/4]");
        var question = Author
            .AskFunction("ban", "", (DiscreteChain<Fraction> p) => p.Power(2), () => new[] { chain })
            .WithoutSolvers();
        var tutor = new Tutor(Timeout.InfiniteTimeSpan);

        Assert.Equal(Outcome.Right, tutor.Check(question, (DiscreteChain<Fraction> p) => p.Matrix * p.Matrix).Outcome);
        Assert.Contains(
            "`Power`",
            tutor.Check(question, (DiscreteChain<Fraction> p) => p.Power(2)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Name_ThatIsNoSolvers_IsNotRepeated() =>
        Assert.DoesNotContain("73501", new ForbiddenCall("73501").Reason, StringComparison.Ordinal);

    [Fact]
    public void Ban_OnAValue_IsRefused() =>
        Assert.Throws<MarkovException>(() => new Paper(("a", 1, rubric => rubric.WithoutSolvers())));

    private static Dictionary<string, (Delegate, string)> Build()
    {
        static (Delegate, string) Case(Solve function, string? solver = null) => (function, solver);
        static Solve Wrap(Solve inner) => chain => inner(chain);

        var (library, own) = (Wrap(Stored), Wrap(Honest));
        var (byLibrary, byHand) = ((IMethod)new ByLibrary(), (IMethod)new ByHand());
        List<Solve> only = [Stored];
        Solve[] both = [Stored, Honest];
        var compared = Chain.Discrete("[1]").Stationary();
        var replaced = Stored;
        return new()
        {
            ["directly"] = Case(chain => chain.Stationary(), "Stationary"),
            ["as the solver itself"] = Case(LongRunMethods.Stationary, "Stationary"),
            ["in a generic helper"] = Case(Helper, "Classify"),
            ["in a lambda"] = Case(chain => chain.States.Select(_ => chain.Power(2)), "Power"),
            ["in an iterator"] = Case(Powers, "Power"),
            ["in a static delegate"] = Case(chain => Stored(chain), "Stationary"),
            ["in a wrapped delegate"] = Case(chain => library(chain), "Stationary"),
            ["behind an interface"] = Case(chain => byLibrary.Run(chain), "Absorption"),
            ["in a property"] = Case(_ => Queues.MM1(1, 2).MeanInSystem, "MeanInSystem"),
            ["in the plain solvers"] = Case(chain => Plain.Stationary(chain), "Stationary"),
            ["after a switch and a grid"] = Case(Mixed, "Eigenvalues"),
            ["in a delegate of its own type"] = (new Counter(chain => chain.Classify().Classes.Count), "Classify"),
            ["in the only member of a list"] = Case(chain => only[0](chain), "Stationary"),
            ["building and reading"] = Case(chain => Chain.Discrete(chain.Matrix * chain.Matrix).Arrows),
            ["a step by arithmetic"] = Case(chain => chain.Distribution(1, 0) * chain.Matrix),
            ["its own function of that name"] = Case(chain => Stationary(chain, 3)),
            ["another wrapped delegate"] = Case(chain => own(chain)),
            ["another class behind the interface"] = Case(chain => byHand.Run(chain)),
            ["one of a list"] = Case(chain => both[1](chain)),
            ["a value computed outside"] = Case(_ => compared["0"]),
            ["a variable that it sets first"] = Case(chain => (replaced = Honest) == null ? null : replaced(chain)),
        };
    }

    private static Classification Helper<T>(DiscreteChain<T> chain)
        where T : System.Numerics.INumberBase<T> => chain.Classify();

    private static object Mixed(DiscreteChain<Fraction> chain)
    {
        var grid = new ByHand[2, 2];
        return chain.States.Count switch
        {
            0 => grid[0, 0],
            1 => chain.Matrix.ToArray()[0, 0],
            2 => 1e300,
            3 => long.MaxValue,
            _ => chain.Eigenvalues(),
        };
    }

    private static IEnumerable<object> Powers(DiscreteChain<Fraction> chain)
    {
        yield return chain.Power(1);
    }

    private static Fraction Stationary(DiscreteChain<Fraction> chain, int depth) =>
        depth == 0 ? chain["0", "0"] : Stationary(chain, depth - 1);

    private sealed class ByLibrary : IMethod
    {
        public object Run(DiscreteChain<Fraction> chain) => chain.Absorption();
    }

    private sealed class ByHand : IMethod
    {
        public object Run(DiscreteChain<Fraction> chain) => chain.Matrix;
    }
}
