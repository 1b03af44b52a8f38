namespace Markov;

public sealed partial class Estimate
{
    /// <summary>Tests whether groups or periods share one transition matrix. States are matched by name.</summary>
    /// <param name="parts">One estimate per group or period.</param>
    /// <exception cref="MarkovException">There are fewer than two.</exception>
    public static ChiSquareTest TestHomogeneity(params IEnumerable<Estimate> parts)
    {
        List<Estimate> all = [.. parts];
        if (all.Count < 2)
        {
            throw new MarkovException(
                "A test of homogeneity compares two or more estimates. Give one for each group or period."
            );
        }

        var states = new StateSet(all.SelectMany(part => part.States).Distinct());
        return new(
            "all groups or periods have the same transition matrix",
            all.SelectMany(
                (part, number) =>
                    part
                        .Pairs.Entries()
                        .Select(entry => new Observed(
                            states.IndexOf(part.States[entry.Row]),
                            number,
                            states.IndexOf(part.States[entry.Column]),
                            entry.Value
                        ))
            )
        );
    }

    /// <summary>
    /// Tests order 0 against order 1: a small p-value says that the present state does help to predict the next.
    /// </summary>
    public ChiSquareTest TestIndependence() =>
        new(
            "the next state does not depend on the present one",
            Pairs.Entries().Select(entry => new Observed(0, entry.Row, entry.Column, entry.Value))
        );

    /// <summary>
    /// Tests order 1 against order 2: a small p-value says that the previous state matters too, against the Markov
    /// property.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The estimate was made from counts of pairs, which do not show what came before.
    /// </exception>
    public ChiSquareTest TestMarkovProperty() =>
        new(
            "the next state depends on the present one alone, and not on the one before",
            Triples
                ?? throw new MarkovException(
                    $"This test needs the runs of three states, which a table of counts does not hold, "
                        + $"and which are not kept past {Wording.Whole(Tally.MostTriples)} different ones. "
                        + $"Estimate from the sequence itself, with few enough states."
                )
        );
}
