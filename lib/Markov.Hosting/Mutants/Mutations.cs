using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Markov.Hosting;

/// <summary>The slips that a student could make in a piece of code. Some do not compile, and are dropped later.</summary>
internal sealed class Mutations(SemanticModel meaning)
{
    private static readonly Dictionary<string, string[]> OtherOperators = new()
    {
        ["+"] = ["-", "*"],
        ["-"] = ["+"],
        ["*"] = ["/", "+"],
        ["/"] = ["*"],
        ["%"] = ["/"],
        ["<"] = ["<=", ">"],
        ["<="] = ["<", ">="],
        [">"] = [">=", "<"],
        [">="] = [">", "<="],
        ["=="] = ["!=", "<=", ">="],
        ["!="] = ["==", "<", ">"],
        ["&&"] = ["||"],
        ["||"] = ["&&"],
        ["="] = ["+="],
        ["+="] = ["=", "-="],
        ["-="] = ["=", "+="],
        ["*="] = ["=", "/="],
        ["/="] = ["=", "*="],
        ["|="] = ["=", "&="],
        ["&="] = ["=", "|="],
        ["++"] = ["--"],
        ["--"] = ["++"],
    };

    // Any method of a group may be written for another.
    private static readonly string[][] Confusable =
    [
        ["Max", "Min"],
        ["Sum", "Max", "Average"],
        ["Any", "All"],
        ["First", "Last"],
        ["Skip", "Take"],
        ["Floor", "Ceiling", "Round"],
        ["Log", "Log10", "Exp"],
        ["OrderBy", "OrderByDescending"],
    ];

    public IEnumerable<Mutation> In(SyntaxNode code) =>
        code.DescendantNodes(node => node is not (ThrowStatementSyntax or ThrowExpressionSyntax)).SelectMany(Of);

    private static string[] Others(SyntaxToken sign) => OtherOperators.GetValueOrDefault(sign.Text, []);

    private static bool CanBeLeftOut(StatementSyntax statement) =>
        statement
            is ExpressionStatementSyntax
                or IfStatementSyntax
                or ForStatementSyntax
                or CommonForEachStatementSyntax
                or WhileStatementSyntax
                or BreakStatementSyntax
                or ContinueStatementSyntax
                or ReturnStatementSyntax;

    private static IEnumerable<string> OfBinary(BinaryExpressionSyntax binary) =>
        [
            .. Others(binary.OperatorToken).Select(sign => $"{binary.Left} {sign} {binary.Right}"),
            $"{binary.Left}",
            $"{binary.Right}",
            .. binary.OperatorToken.Text is "-" or "/"
                ? [$"({binary.Right}) {binary.OperatorToken} ({binary.Left})"]
                : Array.Empty<string>(),
        ];

    private static IEnumerable<string> OfLiteral(object? value) =>
        value switch
        {
            bool flag => [flag ? "false" : "true"],
            int whole => new[] { whole + 1, whole - 1, 0 }.Select(other =>
                other.ToString(CultureInfo.InvariantCulture)
            ),
            double number =>
            [
                .. new[] { number + 1, number - 1, 0 }.Select(other =>
                    other.ToString("0.0##############", CultureInfo.InvariantCulture)
                ),
                // Without its point, so that a division may drop its remainder.
                number.ToString("R", CultureInfo.InvariantCulture),
            ],
            string => ["\"\""],
            _ => [],
        };

    private static IEnumerable<string> OfCall(InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments;
        var swapped = Swaps(arguments).Select(list => $"{call.Expression}({list})");
        var bare = arguments
            .Select(argument => argument.Expression)
            .Where(inner => inner is not LambdaExpressionSyntax);
        if (
            call.Expression
            is not MemberAccessExpressionSyntax { Expression: var owner, Name.Identifier.Text: var name }
        )
        {
            return [.. swapped, .. bare.Select(inner => $"{inner}")];
        }

        var renamed = Confusable
            .Where(group => group.Contains(name))
            .SelectMany(group => group)
            .Select(other => $"{owner}.{other}{call.ArgumentList}");
        return [.. bare.Append(owner).Select(inner => $"{inner}"), .. renamed, .. swapped];
    }

    private static IEnumerable<string> OfElement(ElementAccessExpressionSyntax element) =>
        element.Expression is ElementAccessExpressionSyntax row
            ? [$"{row.Expression}{element.ArgumentList}{row.ArgumentList}"]
            : Swaps(element.ArgumentList.Arguments).Select(list => $"{element.Expression}[{list}]");

    // The list with each pair of neighbours exchanged in turn.
    private static IEnumerable<string> Swaps(SeparatedSyntaxList<ArgumentSyntax> arguments)
    {
        for (var second = 1; second < arguments.Count; second++)
        {
            ArgumentSyntax[] order = [.. arguments];
            (order[second - 1], order[second]) = (order[second], order[second - 1]);
            yield return string.Join(", ", order.AsEnumerable());
        }
    }

    private static bool IsBoundOrIndex(ExpressionSyntax value) =>
        value is not LiteralExpressionSyntax
        && value.Parent switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } test => test.Right == value,
            ArgumentSyntax or ArrayRankSpecifierSyntax or ReturnStatementSyntax => true,
            _ => value is MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "Count" },
        };

    private static ITypeSymbol? TypeOf(ISymbol? variable) =>
        variable switch
        {
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            _ => null,
        };

    private IEnumerable<Mutation> Of(SyntaxNode node) =>
        node switch
        {
            StatementSyntax statement when CanBeLeftOut(statement) => [new(statement, null)],
            ExpressionSyntax value => Rewritten(value)
                .Concat(OffByOne(value))
                .Distinct()
                .Select(text => ParseExpression(text))
                .Where(other => !other.ContainsDiagnostics && !other.IsEquivalentTo(value, topLevel: false))
                .Select(other => new Mutation(value, other)),
            _ => [],
        };

    private IEnumerable<string> Rewritten(ExpressionSyntax value) =>
        value switch
        {
            BinaryExpressionSyntax binary => OfBinary(binary),
            AssignmentExpressionSyntax set => Others(set.OperatorToken)
                .Select(sign => $"{set.Left} {sign} {set.Right}"),
            PostfixUnaryExpressionSyntax step => Others(step.OperatorToken).Select(sign => $"{step.Operand}{sign}"),
            PrefixUnaryExpressionSyntax unary => Others(unary.OperatorToken)
                .Append("")
                .Select(sign => $"{sign}{unary.Operand}"),
            CastExpressionSyntax cast => [$"{cast.Expression}"],
            ConditionalExpressionSyntax choice => [$"{choice.WhenTrue}", $"{choice.WhenFalse}"],
            LiteralExpressionSyntax literal => OfLiteral(literal.Token.Value),
            InvocationExpressionSyntax call => OfCall(call),
            ElementAccessExpressionSyntax element => OfElement(element),
            IdentifierNameSyntax name => OtherVariables(name),
            _ => [],
        };

    private IEnumerable<string> OffByOne(ExpressionSyntax value) =>
        IsBoundOrIndex(value) && meaning.GetTypeInfo(value).Type?.SpecialType == SpecialType.System_Int32
            ? [$"{value} + 1", $"{value} - 1"]
            : [];

    private IEnumerable<string> OtherVariables(IdentifierNameSyntax name) =>
        TypeOf(meaning.GetSymbolInfo(name).Symbol) is { } type
            ? VariablesAbove(name)
                .Where(other => SymbolEqualityComparer.Default.Equals(TypeOf(other), type))
                .Select(other => other.Name)
            : [];

    // Not a lookup of all that is in scope, which would list every type that a cell can name.
    private IEnumerable<ISymbol> VariablesAbove(SyntaxNode place) =>
        place
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .TakeWhile(node => node != place)
            .Where(node =>
                node
                    is VariableDeclaratorSyntax
                        or ParameterSyntax
                        or SingleVariableDesignationSyntax
                        or ForEachStatementSyntax
            )
            .Select(node => meaning.GetDeclaredSymbol(node))
            .OfType<ISymbol>()
            .Where(variable => meaning.LookupSymbols(place.SpanStart, name: variable.Name).Contains(variable));
}
