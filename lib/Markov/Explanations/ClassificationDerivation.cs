using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The reasons behind a classification, each with a path that can be traced on the diagram.</summary>
internal static class ClassificationDerivation
{
    private const int MostClasses = 8;
    private const int MostStatesTraced = 12;

    public static Report Of(Classification chain)
    {
        var (page, states) = (new Derivation("Classifying the states"), chain.States);
        var shown = chain.Classes.Take(MostClasses).ToList();
        page.Step("List the arrows");
        page.Say("Only which moves are possible matters here, not how likely they are.");
        page.Add(
            Table.Of(
                states.Count,
                2,
                j => j == 0 ? "from" : "arrows to",
                (i, j) => j == 0 ? states[i] : states.Subset(chain.Graph[i]).ToString()
            )
        );

        page.Step("Find the classes");
        page.Say(
            "Two states communicate if each can reach the other. "
                + "A class holds all the states that communicate with one another."
        );
        shown.ForEach(found => page.Say(WhyClass(chain, found)));
        if (chain.Classes.Count > shown.Count)
        {
            page.Say(
                $"The other {Wording.Count(chain.Classes.Count - shown.Count, "class is", "classes are")} "
                    + $"treated in the same way, here and below."
            );
        }

        page.Step("See which classes are closed");
        shown.ForEach(found => page.Say(WhyClosed(chain, found)));
        if (chain.IsDiscrete)
        {
            page.Step("Find the periods");
            page.Say(
                "The period is the greatest common divisor of the numbers of steps in which a return is "
                    + "possible. The states of a class share it."
            );
            shown.ForEach(found => page.Say(WhyPeriod(chain, found)));
        }

        if (states.Count <= MostInFull && chain.RegularityIndex is > 1 and var index)
        {
            var pattern = new StarPattern(states, chain.Graph);
            page.Step("Check with the powers");
            page.Say(
                "With a star for each positive entry, the last power that has a zero and the first that has none are"
            );
            page.Show(
                new[] { index - 1, index }.Select(power =>
                    Equation(Power("P", power), pattern.Power(power).ToFormula())
                )
            );
        }

        page.Add([new Block.Heading("Result"), .. chain.Describe()]);
        return page.ToReport();
    }

    private static Prose WhyClass(Classification chain, CommunicatingClass found)
    {
        if (found.Members.Length == 1)
        {
            return $"{found.States} is a class by itself: "
                + $"no path leads from {found.States[0]} to another state and back.";
        }

        var noOthers = chain.IsIrreducible ? "" : " No other state can be reached from them and lead back.";
        if (found.Members.Length <= MostStatesTraced)
        {
            var trip = Path(chain, RoundTrip(chain, found));
            return $"{found.States} is a class: the round trip {trip} passes through all its states.{noOthers}";
        }

        return $"{found.States} is a class: a search from {found.States[0]} finds all its states, "
            + $"both along the arrows and against them.{noOthers}";
    }

    private static Prose WhyClosed(Classification chain, CommunicatingClass found)
    {
        if (found.IsClosed)
        {
            return found.IsAbsorbing
                ? (Prose)$"No arrow leaves {found.States[0]}, so it is absorbing, and therefore recurrent."
                : $"No arrow leaves {found.States}, so it is closed. It is also finite, so its states are recurrent.";
        }

        var exit = found
            .Members.SelectMany(i => chain.Graph[i].Where(j => chain.ClassAt(j) != found).Select(j => new[] { i, j }))
            .First();
        return $"The arrow {Path(chain, exit)} leaves {found.States} and there is no way back, "
            + $"so this class is transient.";
    }

    private static Prose WhyPeriod(Classification chain, CommunicatingClass found)
    {
        if (found.Period is not { } period)
        {
            return $"No return to {found.States[0]} is possible, so it has no period.";
        }

        if (found.Members.Where(i => chain.Graph[i].Contains(i)).Take(1).ToList() is [var loop])
        {
            return $"The loop {Path(chain, [loop, loop])} is a return in 1 step, so {found.States} has period 1.";
        }

        string Lengths() => Wording.List(ReturnLengths(chain, found).Select(length => Wording.Whole(length)));
        Prose returns =
            found.Members.Length <= MostStatesTraced
                ? (Prose)$"A return to {found.States[0]} is possible in {Lengths()} steps."
                : $"Number the states by their distance from {found.States[0]}. Each arrow gives a difference "
                    + $"of two return lengths: 1 plus the distance of its start, minus that of its end.";
        var groups = Wording.List(found.CyclicClasses.Select(group => group.ToString()));
        return period == 1
            ? (Prose)$"{returns} Their greatest common divisor is 1, so {found.States} is aperiodic."
            : $"{returns} The chain visits {groups} in turn, so every return takes a multiple of {period} "
                + $"steps: {found.States} has period {period}.";
    }

    /// <summary>
    /// The first few lengths of returns to the first state: just enough to have the period as their greatest common
    /// divisor.
    /// </summary>
    private static IEnumerable<int> ReturnLengths(Classification chain, CommunicatingClass found)
    {
        HashSet<int> here = [found.Members[0]];
        for (int steps = 1, gcd = 0; gcd != found.Period; steps++)
        {
            here = [.. here.SelectMany(i => chain.Graph[i]).Where(j => chain.ClassAt(j) == found)];
            if (here.Contains(found.Members[0]) && (gcd == 0 || steps % gcd != 0))
            {
                gcd = (int)BigInteger.GreatestCommonDivisor(gcd, steps);
                yield return steps;
            }
        }
    }

    // Always on to the nearest state not yet seen, and at last home.
    private static List<int> RoundTrip(Classification chain, CommunicatingClass found)
    {
        List<int> trip = [found.Members[0]];
        do
        {
            var search = chain.Graph.Search([trip[^1]], state => chain.ClassAt(state) == found);
            var (previous, leg) = (search.ToDictionary(), new Stack<int>());
            var goal = search.Select(step => step.State).FirstOrDefault(state => !trip.Contains(state), trip[0]);
            for (var state = goal; state != trip[^1]; state = previous[state])
            {
                leg.Push(state);
            }

            trip.AddRange(leg);
        } while (trip[^1] != trip[0]);
        return trip;
    }

    private static Formula Path(Classification chain, IEnumerable<int> states) =>
        Formula.Join(new Formula.Operator("→"), states.Select(state => Formula.Of(chain.States[state])));
}
