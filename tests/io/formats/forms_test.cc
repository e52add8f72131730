// The forms in which people keep networks, each with the graph it must give.

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;

struct Form {
  const char* text;
  const char* graph;
  const char* name = "f";
  ReadOptions options = {};
};

void ExpectForms(const std::vector<Form>& forms) {
  for (const Form& form : forms) {
    EXPECT_EQ(Read(form.text, form.name, form.options), form.graph)
        << form.text;
  }
}

void ExpectAll(const char* graph, const std::vector<const char*>& texts) {
  for (const char* text : texts) ExpectForms({{text, graph}});
}

TEST(EdgeList, SeparatorsCommentsAndExtraColumns) {
  ExpectAll("1-2 2-3", {
                           "1 2\n2 3",
                           "1\t2\r\n2\t3\r\n",
                           "1,2\r2,3\r",
                           "1;2\n2;3\n",
                           "1|2\n2|3\n",
                           "  1   2 \n\n\n2\t3\n",
                           "1, 2\n2, 3\n",
                           "1,2,,\n,,,\n2,3,,\n",
                           ",1,2\n,2,3\n",
                           "1\t\t2\n2\t\t3\n",
                           "1,2\r\r\n2,3\r\r\n",
                           "1 2;\n2 3;\n",
                           "\"1\",\"2\"\n\"2\",\"3\"\n",
                           "# a, b\n% c\n1 2 # d\n#9 9\n2 3\n",
                           "1,2 # one\n2,3\n",
                           "sep=;\n1;2\n2;3\n",
                           "1 2 0,5\n2 3 1,25\n",
                           "1 2 0,5\n2 3 1\n",
                           "1;2;0,5\n2;3;1,25\n",
                           "1\t2\t0,5\n2\t3\t1,5\n",
                           "1 2\t1\t99\n2 3\t1\t99\n",
                           "1 2 7\n2 3\n",
                           "1,2,x;y\n2,3,x;z\n",
                           "1 2 {}\n2 3 {'weight': 2, 'color': 'red'}\n",
                           "1,2,{'a': 1, 'b': 2}\n2,3,{}\n",
                           "% Nodes: 99 Edges: 99\n1 2\n2 3\n",
                           ("1 2\n\xEF\xBB\xBF"
                            "2 3\n\x1A"),
                           "1 2 old friend\n2 3 foe\n",
                       });
  ExpectAll("a-b b-c", {
                           "a b 0,5\nb c 1,5\n",
                           "a\tb\nb c\n",
                           "a,b,note\nb,c\n",
                           "a b 1\nb c\n",
                           "a b {'w': 1, 'x': 2}\nb c {'w': 1, 'x': 2}\n",
                           "a b #note\n# c d\nb c\n",
                           "a b friend\nb c foe\n",
                           "a,b,NA\nb,c,2\n",
                           ("a\xC2\xA0,b\nb,\xC2\xA0"
                            "c\n"),
                       });
}

TEST(EdgeList, Headers) {
  ExpectAll(
      "a-b b-c",
      {
          "Source,Target\na,b\nb,c\n",
          "FROM TO\na b\nb c\n",
          "Ends,,Values\nfrom,to,w\na,b,1\nb,c,1\n",
          "from to\na\tb\nb\tc\n",
          "protein1 protein2 combined_score\na b 900\nb c 150\n",
          "Id,Weight,Target,Type,Source\n0,1,b,x,a\n1,1,c,x,b\n",
          "My network\n\nSource;Target\na;b\nb;c\n",
          "Links, by me,\nExported 2024,,\nsource,target,w\na,b,1\nb,c,1\n",
          "My network\n\nsource target\na b\nb c\n",
          "Who knows whom\nfrom to\na b\nb c\n",
          "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
          "\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n",
          ",0,1\n0,a,b\n1,b,c\n",
          "who,whom,times\na,b,3\nb,c,4\n",
          "person,friend\na,b\nb,c\n",
          "Node A,Node B\na,b\nb,c\n",
          "person1,person2,from,to\na,b,1990,1995\nb,c,1991,1999\n",
          "#id\tsource\ttarget\n7\ta\tb\n8\tb\tc\n",
          "source,target\na,b\nsource,target\nb,c\n",
          "source,interaction,target\na,pp,b\nb,pp,c\n",
      });
  ExpectAll("1-2 2-3", {"u v\n1 2\n2 3\n", "Roads\nx,y\n1,2\n2,3\n",
                        "i,j,w\n1,2,5\n2,3,5\n", "id_1,id_2\n1,2\n2,3\n",
                        "# FromNodeId\tToNodeId\n1\t2\n2\t3\n"});
}

TEST(EdgeList, FirstRecordsThatAreEdges) {
  ExpectForms({
      {"node1 node2\nnode3 node4\n", "node1-node2 node3-node4"},
      {"CDK1 CDK2\nTP53 MDM2\n", "CDK1-CDK2 MDM2-TP53"},
      {"a b\nfrom to\nb to\n", "a-b b-to from-to"},
      {"a b\nb c\n1 2\n", "1-2 a-b b-c"},
      {"a 1\nb 2\n", "1-a 2-b"},
      {"0 1 1\n1 2 1\n2 0 1\n", "0-1 0-2 1-2"},
      {"1 2 3\n2 3 1\n3 1 2\n", "1-2 1-3 2-3"},
      {"1 2 1 5\n2 3 1 6\n3 4 1 7\n4 1 1 8\n", "1-2 1-4 2-3 3-4"},
      {"1 2\n", "1-2"},
      {"1 1\n", "1"},
      {"1 0\n1 1\n", "0-1"},
      {"1 2\n2 3\n", "1-2 2-3", "f.net"},
      {"1 2\n2 3\n", "1-2 2-3", "f.graph"},
  });
}

TEST(EdgeList, Names) {
  ExpectForms({
      {"New York,São Paulo\nRoom #5,C#\n", "C#-Room #5 New York-São Paulo"},
      {"Doe, J;Roe, R\nRoe, R;Poe, E\n", "Doe, J-Roe, R Poe, E-Roe, R"},
      {"Doe, J\tRoe, R\n", "Doe, J-Roe, R"},
      {"\"a,b\" \"c \"\"d\"\"\"\n", "a,b-c \"d\""},
      {"\"two\nlines\",b\n5\" disk,b\n", "5\" disk-b b-two\nlines"},
      {"(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"},
      {"0 99999999999999999999999\n4294967296 0\n",
       "0-4294967296 0-99999999999999999999999"},
      {"7 07\n", "07-7", "f", {.spellings = "keep"}},
      {"a #b\n#b #c\n# comment\n", "#b-#c #b-a", "f", {.comments = "spaced"}},
      {"Source,Target\n#1 fan,b\nb,c\n",
       "#1 fan-b b-c",
       "f",
       {.comments = "spaced"}},
      {"<http://a> <http://b>\n", "<http://a>-<http://b>"},
      {"Zo\xEB \x80uro\n", "Zoë-€uro", "f", {.encoding = "CP1252"}},
      {"\xA3\xF3\x64\x9F Pozna\xF1\n",
       "Poznań-Łódź",
       "f",
       {.encoding = "CP1250"}},
  });
}

TEST(EdgeList, OptionsSettleWhatIsDetected) {
  ExpectForms({
      {"x,a,b\ny,b,c\n", "a-b b-c", "f", {.columns = "2,3"}},
      {"k,p,q\nx,a,b\n", "a-b", "f", {.columns = "P,q"}},
      {"#k p q\nx a b\n", "a-b", "f", {.columns = "p,q"}},
      {"p,q\na,b\n", "a-b", "f", {.header = "yes"}},
      {"from,to\na,b\n", "a-b from-to", "f", {.header = "no"}},
      {"a:b\n", "a-b", "f", {.separator = ":"}},
      {"#a #b\n", "#a-#b", "f", {.comments = "no"}},
      {"\xE0 \xE1\n", "а-б", "f", {.encoding = "Windows-1251"}},
      {"1 2 3\n", "1-2 1-3", "f", {.format = "adjlist"}},
      {"0 1 1\n1 0 1\n1 1 0\n", "0-1", "f", {.format = "edgelist"}},
      {"*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n", "1-2", "f", {.names = "ids"}},
  });
}

TEST(Lists, AdjacencyListsAndSif) {
  ExpectForms({
      {"1 2 3\n4 5 6\n", "1-2 1-3 4-5 4-6", "f.adjlist"},
      {"a b c\nb c\nc\nd\n", "a-b a-c b-c d"},
      {"a: b, c\nd:\n", "a-b a-c d"},
      {"a binds b c\nd\n", "a-b a-c d", "f.sif"},
      {"a b\tbinds\tc d\n", "a b-c d", "f.SIF"},
      {"a pp b\nb pd c\n", "a-b b-c"},
  });
}

TEST(Matrices, WithAndWithoutLabels) {
  ExpectAll("a-b b-c", {
                           ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
                           "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n",
                           "a,b,c\n0,1,0\n1,0,1\n0,1,0\n",
                           "a 0 1 0\nb 1 0 1\nc 0 1 0\n",
                           "name;a;b;c\nc;0;0,5;0\nb;2;0;0\na;0;0;0\n",
                           "Ties\n,a,b,c\na,,1,\nb,1,-,1\nc,,1,\n",
                       });
  ExpectAll(
      "1-2 2-3",
      {"0 1 0\n1 0 1\n0 1 0\n", "0.0e+00,2.5,0\n0,0,-1\n0,0,0\n",
       ",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1,2,3\n0,1,0\n1,0,1\n0,1,0\n"});
  ExpectForms(
      {{",a,b\na,0,1\nb,1,0\n", "a-b"},
       {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,0\n\"3\",0,0,0\n",
        "V1-V2 V3"}});
}

TEST(MatrixMarket, KeepsItsFirstEntry) {
  ExpectAll(
      "1-2 2-3",
      {
          "%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 "
          "2\n",
          "%%MatrixMarket matrix coordinate pattern general\n%9 9 9\n2 1\n3 "
          "2\n",
          "%%MatrixMarket matrix coordinate integer general\n2 1 7\n3 2 7\n",
          "%%MatrixMarket matrix coordinate integer general\n%3 3 2\n3 2 7\n2 "
          "1 7\n",
          "%%MatrixMarket matrix coordinate complex hermitian\n3 3 2\n2 1 1 "
          "0\n3 2 0 1\n",
          "%%MatrixMarket matrix array real general\n3 "
          "3\n0\n1\n0\n0\n0\n2\n0\n0\n0\n",
          "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n",
          "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n",
          "3 3 2\n2 1\n3 2\n",
      });
  ExpectForms(
      {{"%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n",
        "c1-r1 c2"}});
}

TEST(Metis, SizesAndWeights) {
  ExpectAll("1-2 2-3", {"3 2\n2\n1 3\n2\n", "3 2 1\n2 9\n1 9 3 8\n% c\n2 8\n",
                        "3 2 010 2\n5 5 2\n5 5 1 3\n5 5 2\n",
                        "3 2 111\n1 4 2 9\n1 4 1 9 3 8\n1 4 2 8\n"});
  ExpectForms({{"3 3\n2 3\n1 3\n1 2\n", "1-2 1-3 2-3", "f.graph"},
               {"3 1\n2\n1\n", "1-2 3", "f.graph"}});
}

TEST(Pajek, Sections) {
  ExpectAll("1-2 2-3 4",
            {
                "*Vertices 4\n*Edges\n1 2\n2 3 0.5 c Blue\n",
                "Some \"prose\n*vertices 4\n*ARCS\n1 2\n*Arcs :2 \"x\"\n3 2\n",
                "*Vertices 4\n*Arcslist\n2 1 -3\n*Edgeslist\n",
                "*Vertices 4\n*Edges\n1: 1 2\n2: 2 3\n",
                "*Vertices 4\n*Matrix\n0 1 0 0\n0 0\n2 0\n0 0 0 0\n0 0 0 0\n",
                ("*Network n\n*Vertices 4\n*Edges\n1 2\n2 3\n*Partition "
                 "p\n*Vertices 4\n1\n1\n2\n2\n"),
            });
  ExpectForms({
      {"*Vertices 3 1\n*Matrix\n0 1\n", "1-3 2"},
      {"*Vertices 3\n1 \"&#381;u\"\n3 c\n*Edges\n1 3\n", "2 c-Žu"},
      {"*Vertices 4\n1 a\n2 a\n3 b\n4 c\n*Edges\n1 2\n", "a (1)-a (2) b c"},
      {"*Network a\n*Vertices 9\n*Network b\n*Vertices 2\n*Arcs\n1 2\n",
       "1-2",
       "f",
       {.graph = 2}},
  });
}

TEST(Gml, LabelsAndLayout) {
  ExpectAll("1-2", {
                       "graph[node[id 1]node[id 2]edge[source 1 target 2]]",
                       "# c\nVersion 1\ngraph\n[\nedge [ target 2 source 1 "
                       "]\nnode [ id 2 ] node [ id 1 ] ]",
                       "graph [ node [ id 1 label \"x\" ] node [ id 2 label "
                       "\"x\" ] edge [ source 1 target 2 ] ]",
                       "graph [ node [ id 1 graphics [ id 7 label \"]\" ] ] "
                       "node [ id \"2\" ] edge [ id 5 source 1 target 2 ] ]",
                   });
  ExpectForms({{"graph [ node [ id 1 label \"Zo&euml; &amp; &#x4E2D; R&D\" ] ]",
                "Zoë & 中 R&D"},
               {"graph [ node [ id 1 label \"a \\\"b\\\"\"\n] node [ id 2 name "
                "\"C:\\\"\n] ]",
                "C:\\ a \"b\""}});
}

TEST(Gml, IsNotTakenForPajekBecauseOfAString) {
  EXPECT_EQ(Read("graph [ comment \"from\n*Vertices 2\n\" node [ id 7 ] ]"),
            "7");
}

TEST(Xml, GraphmlAndGexf) {
  ExpectAll(
      "a-b g",
      {
          "<graphml><graph><edge source='a' target='b'/><node "
          "id='g'><graph><node id='a'/><node "
          "id='b'/></graph></node></graph></graphml>",
          "\n<?xml version='1.0'?><g:graphml xmlns:g='u'><g:graph><g:node "
          "id='a'><g:data key='label'>x</g:data></g:node>"
          "<g:node id='b'><g:data><g:node id='z'/></g:data></g:node><g:node "
          "id='g'/><y:node id='y'/>"
          "<g:edge source='a' target='b'/></g:graph></g:graphml>",
          "<!DOCTYPE graphml SYSTEM 'graphml.dtd' [<!ENTITY e "
          "'a'>]><graphml><graph><node id='&e;'/><node id='b'/><node id='g'/>"
          "<edge source='a' target='b'/></graph></graphml>",
          "<gexf><graph><nodes><node id='g'><nodes><node id='1' "
          "label='a'/><node id='b'/></nodes></node></nodes>"
          "<edges><edge source='1' target='b'/></edges></graph></gexf>",
      });
  ExpectForms(
      {{"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node "
        "id='\xB3'/></graph></graphml>",
        "ł"},
       {"<graphml><graph><node id='n0'><data "
        "key='d'><y:ShapeNode><y:NodeLabel>A<y:LabelModel/></y:NodeLabel>"
        "</y:ShapeNode></data></node></graph></graphml>",
        "A"}});
}

TEST(Note, SaysWhatWasDone) {
  EXPECT_EQ(Note("Source,Target,Weight\na,b,1\nb,a,1\nc,c,1\n"),
            "edge list, 3 nodes, 1 edge, 2 components; 1 loop dropped; 1 "
            "repeated edge dropped; "
            "directions ignored; line 1 taken as a header, with the ends in "
            "\"Source\" and \"Target\"; "
            "weights and other columns ignored");
  EXPECT_THAT(Note("1 2.0\n2 3.0\n"),
              HasSubstr("merged with another spelling, as \"2.0\" and \"2\""));
  EXPECT_THAT(Note("Zoë Zoe\u0308\n"),
              HasSubstr("merged with another spelling"));
}

}  // namespace
}  // namespace boxcover
