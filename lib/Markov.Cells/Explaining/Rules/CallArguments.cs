using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Explains a call whose arguments do not fit, and shows what the method takes.</summary>
internal sealed class CallArguments(Fault fault, ArgumentListSyntax list, IMethodSymbol[] overloads)
{
    private static readonly string[] Ids =
    [
        "CS0029",
        "CS1061",
        "CS1501",
        "CS1503",
        "CS1729",
        "CS1739",
        "CS1744",
        "CS7036",
        "CS0411",
        "CS8323",
        "CS1660",
        "CS0121",
        "CS0311",
        "CS0315",
        "CS1593",
        "CS9174",
    ];

    private string Name =>
        Explanation.Code(
            overloads[0].MethodKind == MethodKind.Constructor ? overloads[0].ContainingType.Name : overloads[0].Name
        );

    public static IEnumerable<Mend> Read(Fault fault)
    {
        var call = fault
            .Node.AncestorsAndSelf()
            .FirstOrDefault(node => node is InvocationExpressionSyntax or ObjectCreationExpressionSyntax);
        if (!Ids.Contains(fault.Id) || call?.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault() is not { } list)
        {
            return [];
        }

        if (fault.Id == "CS0029" && fault.Node.Parent is not ExpressionElementSyntax)
        {
            return [];
        }

        var group = call is InvocationExpressionSyntax invocation
            ? fault.Model.GetMemberGroup(invocation.Expression)
            : fault.Model.GetMemberGroup(call);
        var candidates = group.IsEmpty ? fault.Model.GetSymbolInfo(call).CandidateSymbols : group;
        if (fault.Id == "CS1061" && call is InvocationExpressionSyntax { Expression: var callee })
        {
            // The compiler says that the method is missing when a call of the same name for another type comes closer.
            candidates = Brackets.Extensions(fault.Draft, callee);
        }

        IMethodSymbol[] overloads =
        [
            .. candidates.OfType<IMethodSymbol>().OrderByDescending(method => Fit(fault.Model, method, list)),
        ];
        return overloads.Length == 0 ? [] : new CallArguments(fault, list, overloads).Readings();
    }

    /// <summary>The parameter that an argument would go to, if there is one.</summary>
    public static IParameterSymbol? ParameterFor(IMethodSymbol method, ArgumentSyntax argument)
    {
        if (argument.NameColon is { } named)
        {
            return method.Parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Identifier.ValueText);
        }

        var position = ((BaseArgumentListSyntax)argument.Parent!).Arguments.IndexOf(argument);
        return method.Parameters.ElementAtOrDefault(position)
            ?? method.Parameters.FirstOrDefault(parameter => parameter.IsParams);
    }

    // How many of the arguments it could take. Among equals, the one that lacks the fewest.
    private static (int Taken, int Complete) Fit(SemanticModel model, IMethodSymbol method, ArgumentListSyntax list)
    {
        bool IsTaken(ArgumentSyntax argument) =>
            ParameterFor(method, argument) is { } parameter
            && model.ClassifyConversion(argument.Expression, parameter.Type).IsImplicit;

        return (list.Arguments.Count(IsTaken), -Missing(method, list).Count());
    }

    private static IEnumerable<IParameterSymbol> Missing(IMethodSymbol method, ArgumentListSyntax list)
    {
        var given = list.Arguments.Select(argument => ParameterFor(method, argument)?.Name);
        return method.Parameters.Where(parameter =>
            !parameter.IsOptional && !parameter.IsParams && !given.Contains(parameter.Name)
        );
    }

    private IEnumerable<Mend> Readings()
    {
        var argument =
            fault.Node.FirstAncestorOrSelf<ArgumentSyntax>() is { } inner && inner.Parent == list ? inner : null;
        var misnamed = fault.Id == "CS1739" ? argument : list.Arguments.FirstOrDefault(FitsNoOverload);
        if (misnamed?.NameColon?.Name is { } name)
        {
            var word = name.Identifier.ValueText;
            var cause = $"{Name} has no argument called {Explanation.Code(word)}.";
            var known = overloads.SelectMany(method => method.Parameters).Select(parameter => parameter.Name);
            var guesses = Spelling
                .Near(word, known)
                .Select(meant => Mend.Guess($"{cause} {Spelling.DidYouMean(word, meant)}", name.Span, meant));
            return [.. guesses, new($"{cause} {CallForms.Of(overloads)}", name.Span)];
        }

        return [new($"{Cause(argument)} {CallForms.Of(overloads)}", fault.Span)];
    }

    private bool FitsNoOverload(ArgumentSyntax argument) =>
        argument.NameColon is not null && overloads.All(method => ParameterFor(method, argument) is null);

    private string Cause(ArgumentSyntax? argument)
    {
        var likeliest = overloads[0];
        if (fault.Id == "CS1503" && argument is not null && ParameterFor(likeliest, argument) is { } parameter)
        {
            var given = fault.Draft.TypeOf(argument.Expression) is { } type
                ? $", but it is given {Explanation.Code(fault.Draft.NameOf(type))}"
                : "";
            var wanted = Explanation.Code(fault.Draft.NameOf(parameter.Type));
            return overloads.Length == 1
                ? $"{Name} needs {wanted} for {Explanation.Code(parameter.Name)}{given}."
                : $"{Name} cannot take this argument here.";
        }

        if (overloads.All(method => Missing(method, list).Any()))
        {
            var names = Missing(likeliest, list).Select(missing => Explanation.Code(missing.Name));
            return overloads.Length == 1
                ? $"{Name} also needs {Wording.List(names)}."
                : $"{Name} needs more arguments.";
        }

        return $"These arguments do not fit {Name}.";
    }
}
