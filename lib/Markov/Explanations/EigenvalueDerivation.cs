namespace Markov;

/// <summary>
/// The working behind a closed form: the eigenvalues give its shape, and the first few powers give its coefficients.
/// </summary>
internal static class EigenvalueDerivation
{
    private const int LargestShown = 8;

    public static IEnumerable<Block> Of(Resolvent resolvent, ClosedForm[][] entries, Formula name, bool isVector)
    {
        var (matrix, isDiscrete, size) = (
            TermLayout.MatrixName(resolvent),
            resolvent.Chain.IsDiscrete,
            resolvent.Chain.States.Count
        );
        var k = new Formula.Identifier("k");
        var power = isVector
            ? Formula.Of(Notation.Call(new Formula.Identifier("p"), 0), new Formula.Power(matrix, k))
            : new Formula.Power(matrix, k);
        var terms = Terms(resolvent, entries);
        var firstStep = resolvent.Modes.Count(mode => mode.IsFleeting);

        yield return new Block.Heading($"{name} from the eigenvalues");
        yield return new Block.Paragraph(
            $"The eigenvalues of {matrix} are the roots of its characteristic polynomial."
        );
        yield return new Block.Equations(TermLayout.CharacteristicEquation(resolvent));
        yield return new Table(
            ["eigenvalue", "multiplicity"],
            [
                .. resolvent.Roots.SelectMany(root =>
                    (root.Value.IsRational ? [root.Value] : new[] { root.Value, root.Value.Conjugate }).Select(value =>
                        new object[] { TermLayout.Of(value), root.Multiplicity }
                    )
                ),
            ]
        );
        yield return new Block.Paragraph(Shape(resolvent));
        var shape = TermLayout.Sum(terms.Select(term => ((Surd)Symbolic.One, (Formula[])[term.Name, .. term.Factors])));
        yield return new Block.Equations(Formula.Of(name, "=", ModeLayout.From(firstStep, shape)));
        Prose known = isDiscrete
            ? (Prose)$"The value at step {k} must be {power}"
            : $"Derivative number {k} at {Formula.Of(Notation.Time, "=", 0)} must be {power}";
        yield return new Block.Paragraph(
            $"{known}. Taking {k} from {firstStep} to {size - 1} gives linear equations for the "
                + $"coefficients, and solving them gives:"
        );
        yield return size > LargestShown
            ? new Block.Note("The coefficients are too many to list here. They appear in the formulas below.")
            : new Block.Equations([
                .. terms.Select(term => Formula.Of(term.Name, "=", new Formula.Matrix(term.Coefficients()))),
            ]);
        if (size <= LargestShown)
        {
            var check = new Formula.Matrix([
                .. entries.Select(row =>
                    Array.ConvertAll(row, entry => Formula.Of(entry.InPower(isDiscrete ? size : 1)))
                ),
            ]);
            var direct = isVector ? Formula.Of(Notation.Call(new Formula.Identifier("p"), 0), Last()) : Last();
            yield return new Block.Paragraph(
                isDiscrete
                    ? (Prose)(
                        $"Check: at {Formula.Of(ModeLayout.Steps, "=", size)}, which was not used, "
                        + $"the formula agrees with multiplying out."
                    )
                    : $"Check: differentiating the formula at {Formula.Of(Notation.Time, "=", 0)} gives back the rates."
            );
            yield return new Block.Equations(Formula.Of(direct, "=", check));
        }

        yield return new Block.Paragraph("Entry by entry:");

        Formula Last() => isDiscrete ? new Formula.Power(matrix, Formula.Of(size)) : matrix;
    }

    private static Prose Shape(Resolvent resolvent)
    {
        var (r, isDiscrete) = (new Formula.Identifier("r"), resolvent.Chain.IsDiscrete);
        var variable = isDiscrete ? ModeLayout.Steps : Notation.Time;
        Prose text =
            $"Each eigenvalue {r} contributes a multiple of "
            + $"{(isDiscrete ? new Formula.Power(r, variable) : ModeLayout.Exponential(Symbolic.Named("r"))[0])}.";
        text = resolvent.Modes.Any(mode => mode.Order > 0)
            ? $"{text} A repeated one may bring a polynomial in {variable} with it."
            : text;
        text = resolvent.Modes.Any(mode => mode.Root.IsComplex)
            ? $"{text} A complex pair adds up to a real oscillation."
            : text;
        return resolvent.Modes.Any(mode => mode.IsFleeting)
            ? $"{text} The eigenvalue 0 only affects the first steps."
            : text;
    }

    private static List<(Formula Name, Formula[] Factors, Func<Formula[][]> Coefficients)> Terms(
        Resolvent resolvent,
        ClosedForm[][] entries
    )
    {
        var terms = new List<(Formula, Formula[], Func<Formula[][]>)>();
        foreach (var (index, mode) in resolvent.Modes.Index().Where(mode => !mode.Item.IsFleeting))
        {
            foreach (var (part, term) in ModeLayout.Terms(mode, Symbolic.One).Index())
            {
                terms.Add(
                    (
                        new Formula.Subscript(new Formula.Identifier("C"), Formula.Of(terms.Count + 1)),
                        term.Factors,
                        () =>
                            [
                                .. entries.Select(row =>
                                    Array.ConvertAll(row, entry =>
                                        TermLayout.Of(
                                            ModeLayout.Terms(mode, entry.Coefficients[index])[part].Coefficient
                                        )
                                    )
                                ),
                            ]
                    )
                );
            }
        }

        return terms;
    }
}
