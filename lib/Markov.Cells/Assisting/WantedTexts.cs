using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>The strings that a place in a cell asks for: ids and topics in the course's calls, and names of states.</summary>
internal sealed class WantedTexts(SemanticModel model, INotebookFacts facts)
{
    private const int MostOffered = 1000;

    // The library takes a state as an object, so only a parameter's name shows that it wants one.
    private static readonly string[] StateParameters =
    [
        .. "from to state states row column path up down absorbing others".Split(' '),
        .. "rewards probabilities counts sightings groups".Split(' '),
    ];

    private readonly StateFinder states = new(model, facts);

    /// <param name="place">The expression that is being typed.</param>
    /// <param name="typed">The text's first letters.</param>
    public IEnumerable<string> At(SyntaxNode place, string typed) =>
        All(place)
            .Where(text => text.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Distinct()
            .Take(MostOffered);

    private static bool WantsState(IParameterSymbol parameter) =>
        Symbols.IsCourses(parameter) && StateParameters.Contains(parameter.Name) && !parameter.Type.IsValueType;

    // A state may be one of a list, or come with a number: from: [("sun", 0.5), ("rain", 0.5)].
    private static ArgumentSyntax? ArgumentAround(SyntaxNode place) =>
        place.Parent switch
        {
            ArgumentSyntax { Parent: BaseArgumentListSyntax } argument => argument,
            ArgumentSyntax or TupleExpressionSyntax or ParenthesizedExpressionSyntax => ArgumentAround(place.Parent),
            ExpressionElementSyntax or CollectionExpressionSyntax => ArgumentAround(place.Parent),
            InitializerExpressionSyntax or ImplicitArrayCreationExpressionSyntax => ArgumentAround(place.Parent),
            _ => null,
        };

    private IEnumerable<string> All(SyntaxNode place)
    {
        if (place.Parent is BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" } test && test.Right == place)
        {
            return IsState(test.Left) ? states.Of(test.Left) : [];
        }

        return ArgumentAround(place) is { } argument ? InArgument(argument, place) : [];
    }

    private bool IsState(ExpressionSyntax value) =>
        model.GetTypeInfo(value).Type is { Name: nameof(State) } type && Symbols.IsCourses(type);

    private IEnumerable<string> InArgument(ArgumentSyntax argument, SyntaxNode place)
    {
        var list = (BaseArgumentListSyntax)argument.Parent!;
        var call = new CallSite(model, list);
        IParameterSymbol[] parameters = [.. call.ParametersOf(argument)];
        if (parameters.FirstOrDefault(parameter => CourseCalls.IsOwn(parameter.ContainingSymbol)) is { } own)
        {
            return own.Ordinal == 0 && argument.Expression == place ? facts.NamesFor(own.ContainingSymbol.Name) : [];
        }

        if (parameters.FirstOrDefault(WantsState) is not { } wanted)
        {
            return [];
        }

        // Plain.Period(chain, "a") has its chain as an argument.
        var source = wanted.ContainingSymbol.IsStatic ? list.Arguments[0].Expression : call.Receiver;
        return source is null ? [] : states.Of(source, isColumn: wanted.Name == "column");
    }
}
