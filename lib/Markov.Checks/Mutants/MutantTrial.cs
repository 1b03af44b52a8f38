using System.Diagnostics;

namespace Markov.Checks;

/// <summary>
/// Puts the mutants of a solution to a task's check. Whether one that passes is truly wrong is decided apart from the
/// check: by comparing its results with the solution's, digit for digit, on many further inputs.
/// </summary>
internal sealed class MutantTrial
{
    public const int UsualDraws = 1000;

    // For the solution: on one input, and on all the further inputs together.
    private const long MostSteps = 20_000_000;
    private const long MostStepsInAll = 60_000_000;

    private static readonly Fraction RelativeNoise = Frac(1, 10).Pow(9);
    private static readonly Fraction NoiseAtZero = Frac(1, 10).Pow(12);

    private readonly Question question;
    private readonly CountedFunction solution;
    private readonly Case[] trials;
    private Case[] further = [];

    private MutantTrial(Question question, CountedFunction solution)
    {
        (this.question, this.solution) = (question, solution);
        trials = Array.ConvertAll(question.Options.AllInputs(), input => Solve(input, MostSteps));
    }

    /// <param name="question">A programming task.</param>
    /// <param name="versions">The solution, then its mutants, each as a <see cref="CountedFunction"/> takes it.</param>
    /// <param name="limit">For all of them. It matters only when a call into other code takes very long.</param>
    /// <param name="draws">How many further inputs to draw.</param>
    public static MutantResults Run(
        Question question,
        IReadOnlyList<Func<Action, Delegate>> versions,
        TimeSpan limit,
        int draws = UsualDraws
    )
    {
        var clock = Stopwatch.StartNew();

        // One that is stuck must leave time for the others.
        T? InTime<T>(Func<T?> work)
            where T : class => Attempt(work, (limit - clock.Elapsed) / 2);

        if (InTime(() => Prepare(question, versions[0], draws)) is not { } trial)
        {
            return new([], 0, "its solution takes too long, or does not pass the check apart from its cell");
        }

        MutantResult[] results =
        [
            .. versions.Skip(1).Select(mutant => InTime(() => trial.Try(mutant)) ?? new(MutantFate.Undecided)),
        ];
        return new(results, trial.further.Length) { AreInputsGuessed = question.Options.Generators.IsEmpty };
    }

    private static T? Attempt<T>(Func<T?> work, TimeSpan limit)
        where T : class
    {
        T? result = null;
        var isDone =
            limit > TimeSpan.Zero && FunctionTrial.Within(limit, () => (result = work()) is null) is Response.Flag;
        return isDone ? result : null;
    }

    private static MutantTrial? Prepare(Question question, Func<Action, Delegate> solution, int draws)
    {
        var trial = new MutantTrial(question, new(solution));
        if (!Passes(question, [.. trial.trials.Select(known => known.Result)]))
        {
            return null;
        }

        trial.further = trial.FurtherCases(draws);
        return trial;
    }

    private static bool Passes(Question question, Response[] results) =>
        question.Key.Judge(new Response.Calls(results)).Outcome == Outcome.Right;

    private static bool IsFailure(Response result) => result is Response.Unusable or Response.Blank;

    // Far finer than the check's own rule, and independent of it.
    private static bool AreSame(Response mine, Response right) =>
        (mine, right) switch
        {
            (Response.Number a, Response.Number b) => a.Value == b.Value
                || Fraction.Abs(a.Value - b.Value) <= (Fraction.Abs(b.Value) * RelativeNoise) + NoiseAtZero,
            (Response.Items a, Response.Items b) => AreSame(a.Values, b.Values),
            (Response.Labelled a, Response.Labelled b) => a.Labels.SequenceEqual(b.Labels)
                && AreSame(a.Values, b.Values),
            _ => mine == right,
        };

    private static bool AreSame(IReadOnlyList<Response> mine, IReadOnlyList<Response> right) =>
        mine.Count == right.Count && mine.Zip(right, AreSame).All(same => same);

    private Case Solve(object[] input, long mostSteps) => new(input, solution.Call(input, mostSteps), solution.Steps);

    // An input on which the solution itself fails is not one that the question allows.
    private Case[] FurtherCases(int draws)
    {
        var generators = question.Options.Generators;
        var inputs = generators.IsEmpty
            ? SimilarInputs.To([.. trials.Select(known => known.Input)], draws)
            : generators.SelectMany(generator => generator.Spare(draws / generators.Count));

        var (cases, spent, mostSteps) = (new List<Case>(), 0L, trials.Max(known => known.Budget));
        foreach (var input in inputs.DistinctBy(InputText.Arguments).TakeWhile(_ => spent < MostStepsInAll))
        {
            cases.Add(Solve(input, mostSteps));
            spent += cases[^1].Steps;
        }

        cases.RemoveAll(known => IsFailure(known.Result));
        return [.. InputText.SmallestFirst(cases.ConvertAll(known => known.Input)).Select(place => cases[place])];
    }

    private MutantResult Try(Func<Action, Delegate> make)
    {
        var mutant = new CountedFunction(make);
        if (IsKilled(mutant))
        {
            return new(MutantFate.Killed);
        }

        var differs = false;
        foreach (var known in further)
        {
            var result = mutant.Call(known.Input, known.Budget);
            if (AreSame(result, known.Result))
            {
                continue;
            }

            differs = true;
            if (WouldCatch(known, result))
            {
                return new(MutantFate.Survived, FunctionKey.Describe((Delegate)question.Answer()!, known.Input));
            }
        }

        return new(differs ? MutantFate.WithinRounding : MutantFate.Equivalent);
    }

    // The check is asked at the first result that differs, which mostly settles it, and otherwise at the end.
    private bool IsKilled(CountedFunction mutant)
    {
        var results = Array.ConvertAll(trials, known => known.Result);
        var isAsked = false;
        foreach (var (place, known) in trials.Index())
        {
            results[place] = mutant.Call(known.Input, known.Budget);
            var isFirstDifference = !isAsked && !AreSame(results[place], known.Result);
            if (IsFailure(results[place]) || (isFirstDifference && !Passes(question, results)))
            {
                return true;
            }

            isAsked |= isFirstDifference;
        }

        return !Passes(question, results);
    }

    // Whether the check, given this input, would refuse the result and accept the solution's.
    private bool WouldCatch(Case known, Response result)
    {
        var options = question.Options with { Inputs = () => [known.Input], Generators = [], Mistakes = [] };
        var extended = new Question(question.Id, question.Title, question.Answer).With(options);
        try
        {
            return Passes(extended, [known.Result]) && !Passes(extended, [result]);
        }
        catch (MarkovException)
        {
            // The model refuses the input.
            return false;
        }
    }

    private sealed record Case(object[] Input, Response Result, long Steps)
    {
        /// <summary>A mutant that takes more steps than this is taken to loop for ever.</summary>
        public long Budget => (10 * Steps) + 2_000;
    }
}
