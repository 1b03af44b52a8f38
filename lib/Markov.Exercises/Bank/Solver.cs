using System.Diagnostics;

namespace Markov.Exercises;

/// <summary>
/// Gives a posed problem its answer, mistakes, hints and worked solution. The other parts of this class follow the
/// chapters.
/// </summary>
internal sealed partial class Solver(string id, string title, string setup)
{
    public static Question Solve(Problem problem, string id, string title)
    {
        var question = WithGivens(new Solver(id, title, problem.Setup).Dispatch(problem), problem);
        return question.StrictUnits();
    }

    private static State Other(Chain<Fraction> chain, params State[] states) => chain.States.Except(states).First();

    private static Fraction Leaving(Chain<Fraction> chain, State state) => chain.Exit(chain.States.IndexOf(state));

    private static string Quoted(params State[] states) => Problem.Quoted(states);

    private static string Typed(Fraction number) => Decimals.InMessage(number);

    private static Phrase Unknown(Phrase letter, State state) => Maths($"{letter}_{state}");

    /// <summary>
    /// The working for a·x = b·y + c and d·y = e·x + f, which is what balance, first-step analysis and time to failure
    /// all come to with two unknowns.
    /// </summary>
    private static Phrase[] TwoEquations(
        Phrase x,
        Phrase y,
        (Fraction A, Fraction B, Fraction C) first,
        (Fraction D, Fraction E, Fraction F) second
    )
    {
        var ((a, b, c), (d, e, f)) = (first, second);
        var solved = ((c * d) + (b * f)) / ((a * d) - (b * e));
        return
        [
            $"${Times(a, x)} = {Plus(Times(b, y), c)}$ ${Times(d, y)} = {Plus(Times(e, x), f)}$",
            $"Solve the second for {y}, and put that into the first:",
            $"${x} = ({c} * {d} + {b} * {f})/({a} * {d} - {b} * {e}) = {WithDecimal(solved)}$ "
                + $"${y} = ({e} * {solved} + {f})/{d} = {WithDecimal(((e * solved) + f) / d)}$",
        ];

        static Phrase Times(Fraction factor, Phrase unknown) =>
            factor == Fraction.One ? unknown : Maths($"{factor} {unknown}");
        static Phrase Plus(Phrase term, Fraction constant) => constant.Sign == 0 ? term : Maths($"{term} + {constant}");
    }

    /// <summary>The stationary vector of three states, in either kind of time.</summary>
    private static Phrase[] Balance(Chain<Fraction> chain)
    {
        var (a, b, c, v) = (chain.States[0], chain.States[1], chain.States[2], chain.Stationary());
        var weights = v.Select(share => share / v[c]).ToArray();
        return
        [
            $"In the long run, the flow out of each state equals the flow into it. "
                + $"This fixes only the proportions, so give {c} the weight 1 for now, and balance {a} and {b}:",
            .. TwoEquations(
                Unknown("w", a),
                Unknown("w", b),
                (Leaving(chain, a), chain[b, a], chain[c, a]),
                (Leaving(chain, b), chain[a, b], chain[c, b])
            ),
            "Then divide each weight by their sum:",
            $"${SumOf(weights, weight => $"{weight}")} = {weights.Sum()}$ $v = {v.ToArray()}$",
        ];
    }

    /// <summary>A share of time in a chain of two states, in either kind of time.</summary>
    private static Phrase TwoStateShare(Chain<Fraction> chain, State state)
    {
        var (entering, leaving) = (chain[Other(chain, state), state], Leaving(chain, state));
        return Maths(
            $"{Unknown("v", state)} = {entering}/({entering} + {leaving}) = {entering / (entering + leaving)}"
        );
    }

    private Question Ask(Func<object?> answer) => Author.Ask(id, title, answer);

    // A solution's code begins with the lines that state the problem's givens.
    private string AfterSetup(string code) => $"{setup}\n{code}".Trim();

    private Question Dispatch(Problem problem) =>
        problem switch
        {
            PathProblem posed => Solve(posed),
            TreeProblem posed => Solve(posed),
            TwoStepsProblem posed => Solve(posed),
            HeadCountProblem posed => Solve(posed),
            StationaryProblem posed => Solve(posed),
            CostProblem posed => Solve(posed),
            ClassesProblem posed => Solve(posed),
            TransientProblem posed => Solve(posed),
            PeriodProblem posed => Solve(posed),
            FirstPassageProblem posed => Solve(posed),
            MeanPassageProblem posed => Solve(posed),
            ReturnProblem posed => Solve(posed),
            AbsorptionTimeProblem posed => Solve(posed),
            AbsorptionChanceProblem posed => Solve(posed),
            LogProblem posed => Solve(posed),
            StandardErrorProblem posed => Solve(posed),
            JumpChainProblem posed => Solve(posed),
            HoldingProblem posed => Solve(posed),
            TimeSharesProblem posed => Solve(posed),
            TransitionAtProblem posed => Solve(posed),
            JointProblem posed => Solve(posed),
            SettlingProblem posed => Solve(posed),
            FleetProblem posed => Solve(posed),
            UnavailabilityProblem posed => Solve(posed),
            FailureTimeProblem posed => Solve(posed),
            RepairShopProblem posed => Solve(posed),
            QueueProblem posed => Solve(posed),
            WienerProblem posed => Solve(posed),
            FilterProblem posed => Solve(posed),
            PowerFormulaProblem posed => Solve(posed),
            TransitionFormulaProblem posed => Solve(posed),
            ShareFormulaProblem posed => Solve(posed),
            _ => throw new UnreachableException(),
        };
}
