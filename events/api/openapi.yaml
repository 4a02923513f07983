openapi: 3.1.0
info:
  title: Quenda
  version: "1"
  description: >-
    Every error is an RFC 9457 problem document. Sentences in JSON are in English. Beside each stand its
    `code` and `args`, which programs should read instead. Health is at /q/health/ready.
    Where sign-in is on, a route names the least role that may call it, and what another group owns is a 404.
    A caller in several groups says by ?group= which of them gets a new estate, study or market.
    An estate, a stand, a market and a feed each come with an ETag, which new prices and plans do not change.
    A path with a "." or ".." step, and a DELETE of an estate or a market with "/" after its name, get a 400.
security: [{signIn: [viewer]}]
servers:
  - url: /api/v1
paths:
  /openapi.yaml:
    get:
      security: []
      summary: This file. It is also at the server's root, with the schemas beside it
      responses:
        "200": {description: The file, content: {application/yaml: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /{schema}.schema.json:
    get:
      security: []
      summary: A JSON Schema that this file refers to
      parameters:
        - {name: schema, in: path, required: true, schema: {enum: [request, result, models, price, plan-change, dead-letter]}}
      responses:
        "200": {description: The schema, content: {application/schema+json: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /simulations:
    post:
      summary: Simulate a request's schedule
      requestBody: {$ref: "#/components/requestBodies/Request"}
      responses:
        "200":
          description: Its result
          content: {application/json: {schema: {$ref: result.schema.json}}}
        default: {$ref: "#/components/responses/Problem"}
  /optimizations:
    post:
      security: [{signIn: [planner]}]
      summary: Ask for a stand's best schedule
      requestBody: {$ref: "#/components/requestBodies/Request"}
      responses:
        "202":
          description: The request is stored, and will be answered
          headers:
            Location: {schema: {type: string}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Optimization"}}}
        default: {$ref: "#/components/responses/Problem"}
  /optimizations/{id}:
    get:
      summary: An optimisation, with its result once it has one
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The optimisation
          content: {application/json: {schema: {$ref: "#/components/schemas/Optimization"}}}
        default: {$ref: "#/components/responses/Problem"}
  /advice:
    post:
      summary: Apply the field rule to a measured stand that gives plantingDensity and thinningsDone
      parameters:
        - {name: study, in: query, description: Use its models rather than the published ones, schema: {type: string}}
      requestBody: {$ref: "#/components/requestBodies/Request"}
      responses:
        "200":
          description: The advice
          content: {application/json: {schema: {$ref: "#/components/schemas/Advice"}}}
        default: {$ref: "#/components/responses/Problem"}
  /studies:
    get:
      summary: Every study, by name
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Study"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Study"}}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    put:
      security: [{signIn: [planner]}]
      summary: Start a study. {} is the paper's
      description: Repeating it changes nothing. Another definition under the same name is a 409.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Grid"}}}
      responses:
        "200": {$ref: "#/components/responses/Study"}
        "202": {$ref: "#/components/responses/Study"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: A study's progress
      responses:
        "200": {$ref: "#/components/responses/Study"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Stop a study, and remove it with its runs
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}/runs:
    get:
      summary: The runs that have a result, by number, each as {"request", "result"}
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Run"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Run"}}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}/models:
    get:
      summary: The management models, fitted on the runs so far
      parameters:
        - $ref: "#/components/parameters/Name"
      responses:
        "200":
          description: The four models
          content: {application/json: {schema: {$ref: models.schema.json}}}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}/trace:
    get:
      summary: The models as they were at some earlier counts of runs
      parameters:
        - $ref: "#/components/parameters/Name"
      responses:
        "200":
          description: Trace
          content: {application/json: {schema: {$ref: "#/components/schemas/Trace"}}}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}/figures:
    get:
      summary: The panels of the paper's nine figures, refitted and as published
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Conditions"
      responses:
        "200":
          description: Figures
          content: {application/json: {schema: {$ref: "#/components/schemas/Figures"}}}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}/residuals:
    get:
      summary: For each model, residual against fitted value, in at most 600 runs
      parameters:
        - $ref: "#/components/parameters/Name"
      responses:
        "200":
          description: Residuals
          content: {application/json: {schema: {$ref: "#/components/schemas/Residuals"}}}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}/report:
    get:
      summary: Its models, figures and residuals, as one self-contained page
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Conditions"
      responses:
        "200":
          description: Report
          content: {text/html: {}}
        default: {$ref: "#/components/responses/Problem"}
  /management-diagram:
    get:
      summary: The field rule's curves
      parameters:
        - {name: study, in: query, description: Use its models rather than the published ones, schema: {type: string}}
        - $ref: "#/components/parameters/Conditions"
      responses:
        "200":
          description: Diagram
          content: {application/json: {schema: {$ref: "#/components/schemas/Diagram"}}}
        default: {$ref: "#/components/responses/Problem"}
  /markets:
    get:
      summary: Every market
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Market"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Market"}}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    put:
      security: [{signIn: [planner]}]
      summary: Create a market, or replace its settings
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/MarketSettings"}}}}
      responses:
        "200":
          description: Market
          content: {application/json: {schema: {$ref: "#/components/schemas/Market"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: Its settings and present prices
      responses:
        "200":
          description: Market
          content: {application/json: {schema: {$ref: "#/components/schemas/Market"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Remove a market that nothing follows
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/prices:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Add or revise prices. The first creates the market
      parameters:
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Column"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Answer"
        - $ref: "#/components/parameters/DateOrder"
      requestBody: {$ref: "#/components/requestBodies/Prices"}
      responses:
        "200":
          description: Import
          content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: Its history, by date
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/MarketPrice"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/MarketPrice"}}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/prices/{date}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: date, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [planner]}]
      summary: Take a price back. If-Match takes the price's version
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/uploads:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: The files and lists of prices that can still be undone, the last one first
      responses:
        "200":
          description: PastUploads
          content: {application/json: {schema: {$ref: "#/components/schemas/PastUploads"}}}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/uploads/{number}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: number, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [planner]}]
      summary: Undo an upload. A 409 while a later upload has changed any of the same dates
      responses:
        "200":
          description: UndoneUpload
          content: {application/json: {schema: {$ref: "#/components/schemas/UndoneUpload"}}}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/held:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: The jumps that wait for a person, each with its reason and version. The ETag stands for them all
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/MarketPrice"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/MarketPrice"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      security: [{signIn: [planner]}]
      summary: Confirm all the held prices. If-Match takes the ETag of their list
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200":
          description: Market
          content: {application/json: {schema: {$ref: "#/components/schemas/Market"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Reject them all
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/held/{date}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: date, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [planner]}]
      summary: Confirm a held price, and no other. If-Match takes the price's version
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200":
          description: Market
          content: {application/json: {schema: {$ref: "#/components/schemas/Market"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Reject it
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/feeds:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: Its feeds
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Feed"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Feed"}}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/feed-preview:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [admin]}]
      summary: Preview a feed, and store nothing. A failing feed is a 502
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/FeedDefinition"}}}}
      responses:
        "200":
          description: Preview
          content: {application/json: {schema: {$ref: "#/components/schemas/Preview"}}}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/feeds/{feed}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: feed, in: path, required: true, schema: {type: string}}
    put:
      security: [{signIn: [admin]}]
      summary: Add or replace a feed
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/FeedDefinition"}}}}
      responses:
        "200":
          description: Feed
          content: {application/json: {schema: {$ref: "#/components/schemas/Feed"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: A feed, with its last success and last error
      responses:
        "200":
          description: Feed
          content: {application/json: {schema: {$ref: "#/components/schemas/Feed"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [admin]}]
      summary: Remove a feed. Its prices stay
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /markets/{name}/feeds/{feed}/poll:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: feed, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [admin]}]
      summary: Poll now. A 429 while its server has asked for a wait
      responses:
        "200":
          description: Feed
          content: {application/json: {schema: {$ref: "#/components/schemas/Feed"}}}
        default: {$ref: "#/components/responses/Problem"}
  /feed-presets:
    get:
      summary: What each preset fills in
      responses:
        "200":
          description: Presets
          content: {application/json: {schema: {$ref: "#/components/schemas/Presets"}}}
        default: {$ref: "#/components/responses/Problem"}
  /stands-preview:
    post:
      summary: Read a stands file, and store nothing
      parameters:
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Column"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Answer"
        - $ref: "#/components/parameters/Use"
        - $ref: "#/components/parameters/Species"
      requestBody: {$ref: "#/components/requestBodies/Spreadsheet"}
      responses:
        "200":
          description: StandsPreview
          content: {application/json: {schema: {$ref: "#/components/schemas/StandsPreview"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates:
    get:
      summary: Every estate
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Estate"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Estate"}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    put:
      security: [{signIn: [planner]}]
      summary: Create an estate, or replace its settings
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/EstateSettings"}}}}
      responses:
        "200":
          description: Estate
          content: {application/json: {schema: {$ref: "#/components/schemas/Estate"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: How current its plans are, and its value
      responses:
        "200":
          description: Estate
          content: {application/json: {schema: {$ref: "#/components/schemas/Estate"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Remove it with its stands, plans and history
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/overview:
    get:
      summary: The estate with its totals, and its cuts, logs and money by year
      parameters:
        - $ref: "#/components/parameters/Name"
      responses:
        "200":
          description: Overview
          content: {application/json: {schema: {$ref: "#/components/schemas/Overview"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/title:
    put:
      security: [{signIn: [planner]}]
      summary: Change its title, which changes no plan. With an empty one it goes by its name
      parameters:
        - $ref: "#/components/parameters/Name"
      requestBody: {content: {application/json: {schema: {type: object, required: [title], additionalProperties: false, properties: {title: {type: string, maxLength: 200}}}}}}
      responses:
        "200":
          description: Estate
          content: {application/json: {schema: {$ref: "#/components/schemas/Estate"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/groups:
    get:
      summary: The headings of the owner's own columns, and all the stands summed by their text in one
      parameters:
        - $ref: "#/components/parameters/Name"
        - {name: column, in: query, description: A heading. Without it there are no items, schema: {type: string}}
      responses:
        "200":
          description: Groups
          content: {application/json: {schema: {type: object, properties: {columns: {type: array, items: {type: string}}, items: {type: array, items: {type: object, description: "text, stands, areaHa, value (null if none has a plan), standsWithoutPlan"}}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/tables:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Add yield tables from a file, each in place of any for its cover and site
      parameters:
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Column"
        - $ref: "#/components/parameters/Decimal"
      requestBody: {$ref: "#/components/requestBodies/Spreadsheet"}
      responses:
        "200":
          description: Import
          content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/search:
    get:
      summary: A page of its plans, filtered and sorted
      parameters:
        - $ref: "#/components/parameters/Name"
        - {name: q, in: query, description: "Part of the id, the species or cover, or one of the owner's cells, whatever its case and accents", schema: {type: string}}
        - {name: show, in: query, description: "With a year, thin, fell and plant are that year's work, and otherwise the next", schema: {enum: [thin, fell, plant, leave-bare, no-cut, eased, to-check, unplanned]}}
        - {name: cover, in: query, description: A key in the overview's forest.byCover, schema: {type: string}}
        - {name: reason, in: query, description: Why the stand has no plan, schema: {enum: [mixed, broadleaf, other_species, scrub, bare, unmeasured, no_prices, other]}}
        - {name: column, in: query, description: The heading of one of the owner's own columns, schema: {type: string}}
        - {name: value, in: query, description: The whole text in that column. Without it the cell must be empty, schema: {type: string}}
        - {name: sort, in: query, description: natural_id puts A-1c before A-10c, schema: {type: string, pattern: "^-?(next|id|natural_id|area|age|value|gain)$", default: next}}
        - {name: use, in: query, schema: {enum: [productive, thin-only, retain]}}
        - {name: year, in: query, description: One in which the stand is planted or cut, schema: {type: integer}}
        - {name: offset, in: query, schema: {type: integer, default: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 25}}
      responses:
        "200":
          description: Found
          content: {application/json: {schema: {$ref: "#/components/schemas/Found"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/plans:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: A Plan for each stand, or with a format a file of them
      description: With a format, the parameters of /search choose the stands and their order. With none of them, the file holds all stands. geojson and gpkg give a feature for each stand, and 409 if no stand has a shape.
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Format"
        - {name: language, in: query, description: "Of a file's sentences. The default is by Accept-Language, or else English", schema: {enum: [en, es, gl]}}
        - {name: bom, in: query, description: "Starts a CSV file with a byte order mark, so that Excel shows its accents", schema: {type: boolean, default: false}}
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Plan"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Plan"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            application/geo+json: {}
            application/geopackage+sqlite3: {}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/changes:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: Every change of advice, oldest first, as in plan-change.schema.json
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: plan-change.schema.json}}}}}
            application/x-ndjson: {schema: {$ref: plan-change.schema.json}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/held-prices:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: The held prices of every market that the estate follows, each with its market
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/MarketPrice"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/MarketPrice"}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/imports:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: The imports that can still be undone, the last one first
      responses:
        "200":
          description: PastImports
          content: {application/json: {schema: {$ref: "#/components/schemas/PastImports"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/imports/preview:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      summary: Say what a stands file would change in the estate, and store nothing
      parameters:
        - $ref: "#/components/parameters/Measured"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Column"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Answer"
        - $ref: "#/components/parameters/Use"
        - $ref: "#/components/parameters/Species"
      requestBody: {$ref: "#/components/requestBodies/Spreadsheet"}
      responses:
        "200":
          description: StandsPreview
          content: {application/json: {schema: {$ref: "#/components/schemas/StandsPreview"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/imports/{number}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: number, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [planner]}]
      summary: Undo the estate's last import as a whole. An earlier one gets a 409
      responses:
        "200":
          description: UndoneImport
          content: {application/json: {schema: {$ref: "#/components/schemas/UndoneImport"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/shapes:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: Count the stands that have shapes. The ETag is that of all the shapes, and is absent if there are none
      responses:
        "200":
          description: The counts
          content: {application/json: {schema: {type: object, properties: {stands: {type: integer}, withShapes: {type: integer}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      security: [{signIn: [planner]}]
      summary: Join a GIS layer's polygons to the stands by id. It is undone as an import is
      parameters:
        - $ref: "#/components/parameters/IdColumn"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Answer"
        - $ref: "#/components/parameters/IfMatch"
        - {name: preview, in: query, description: Whether to store nothing, schema: {type: boolean}}
      requestBody: {$ref: "#/components/requestBodies/Layer"}
      responses:
        "200":
          description: JoinedShapes
          content: {application/json: {schema: {$ref: "#/components/schemas/JoinedShapes"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Remove every shape. The stands keep their areas, and it is undone as an import is
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: No stand has a shape}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/shapes/preview:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      summary: Say which stands a GIS layer's polygons would join, and store nothing
      parameters:
        - $ref: "#/components/parameters/IdColumn"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Answer"
      requestBody: {$ref: "#/components/requestBodies/Layer"}
      responses:
        "200":
          description: JoinedShapes
          content: {application/json: {schema: {$ref: "#/components/schemas/JoinedShapes"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Add stands from a file, or update them by id
      parameters:
        - $ref: "#/components/parameters/Measured"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Column"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Answer"
        - $ref: "#/components/parameters/Use"
        - $ref: "#/components/parameters/Species"
      requestBody: {$ref: "#/components/requestBodies/Spreadsheet"}
      responses:
        "200":
          description: Import
          content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: Its stands
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Stand"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Stand"}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    put:
      security: [{signIn: [planner]}]
      summary: Add or edit a stand
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
        - $ref: "#/components/parameters/Measured"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}}
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: A stand's measurement and recorded cuts
      parameters:
        - {name: If-None-Match, in: header, description: The ETag that was last read, schema: {type: string}}
      responses:
        "304": {description: It has not changed}
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Remove a stand
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/plan:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      summary: A stand's plan
      responses:
        "200":
          description: Plan
          content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/changes:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      summary: The changes in a stand's advice
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: plan-change.schema.json}}}}}
            application/x-ndjson: {schema: {$ref: plan-change.schema.json}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/events:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      summary: A StandEvent for each entry of a stand's log, in the order in which they were entered
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/StandEvent"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/StandEvent"}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/events/{number}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
      - {name: number, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [planner]}]
      summary: Undo an entry of a stand's log
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/cuts:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [planner]}]
      summary: Record a cut as done
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/Measured"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/DatedCut"}}}}
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/cuts/{year}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
      - {name: year, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [planner]}]
      summary: Undo a recorded cut
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/lock:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    put:
      security: [{signIn: [planner]}]
      summary: Lock the next cut as sold. With no cut given, that is the planned one
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                year: {type: integer}
                felling: {type: boolean}
                systematicPercent: {type: number}
                lowPercent: {type: number}
                netSum: {type: number, description: The agreed euros for the whole stand}
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Unlock it
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/damage:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [planner]}]
      summary: Record fire, wind or disease. Give either destroyed or killedPercent
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [year, cause]
              properties:
                year: {type: integer}
                cause: {enum: [fire, wind, disease]}
                destroyed: {type: boolean}
                killedPercent: {type: number}
                salvage: {type: number, description: Euros received for the dead timber}
                areaHa: {type: number, description: "Of a part, which is split off"}
                newId: {type: string}
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        "201":
          description: The part that was split off
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/replanting:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [planner]}]
      summary: Record the planting of bare or felled land. Give either species or cover
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [year]
              properties:
                year: {type: integer}
                species: {type: string}
                cover: {type: string, description: The species of a yield table}
                siteIndex: {type: number}
                plantingDensity: {type: number}
                areaHa: {type: number, description: "Of a part, which is split off"}
                newId: {type: string}
      responses:
        "200":
          description: Stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        "201":
          description: The part that was split off
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/split:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [planner]}]
      summary: Make a part of the stand a stand of its own
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [areaHa]
              properties:
                areaHa: {type: number}
                newId: {type: string}
      responses:
        "201":
          description: The new stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Stand"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/trigger-price:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      summary: Ask for the price to enter in its market for a cut this year, which the result at the Location will hold
      responses:
        "202":
          description: Optimization
          content: {application/json: {schema: {$ref: "#/components/schemas/Optimization"}}}
        default: {$ref: "#/components/responses/Problem"}
  /species:
    get:
      summary: Every species that has a growth model
      responses:
        "200":
          description: The species
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Species"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /regimes:
    get:
      summary: The built-in regimes and then the caller's, with every limit of every species
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Regime"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Regime"}}
        default: {$ref: "#/components/responses/Problem"}
  /regimes/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    put:
      security: [{signIn: [planner]}]
      summary: Create or replace a regime of your own. Whatever uses it is planned again
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Regime"}}}}
      responses:
        "200":
          description: Regime
          content: {application/json: {schema: {$ref: "#/components/schemas/Regime"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: Every limit of every species
      responses:
        "200":
          description: Regime
          content: {application/json: {schema: {$ref: "#/components/schemas/Regime"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Remove a regime that no estate or stand uses
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/bulk-changes:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Change the rules of several stands at once. One that cannot take them is named, and stops no other
      requestBody:
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/StandRules"
                - {type: object, required: [ids], properties: {ids: {type: array, minItems: 1, items: {type: string}}}}
      responses:
        "200":
          description: BulkChange
          content: {application/json: {schema: {$ref: "#/components/schemas/BulkChange"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/bulk-changes/{number}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: number, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [planner]}]
      summary: Undo a change of several stands as a whole
      responses:
        "200":
          description: How many stands were restored
          content: {application/json: {schema: {type: object, properties: {restored: {type: integer}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme:
    parameters:
      - $ref: "#/components/parameters/Name"
    put:
      security: [{signIn: [planner]}]
      summary: Set the estate's limits and budget, and start work on the programme that meets them
      description: The same options on an unchanged estate start nothing. An estate with no stands or no prices gets a 409.
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ProgrammeOptions"}}}
      responses:
        "202":
          description: ProgrammeState
          content: {application/json: {schema: {$ref: "#/components/schemas/ProgrammeState"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The options, the progress of the work, the newest draft, and the lists of drafts and versions
      responses:
        "200":
          description: ProgrammeState
          content: {application/json: {schema: {$ref: "#/components/schemas/ProgrammeState"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Drop the options, any work, and the drafts that were never approved
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Dropped}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/cancel:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Stop the work until the next PUT
      responses:
        "200":
          description: ProgrammeState
          content: {application/json: {schema: {$ref: "#/components/schemas/ProgrammeState"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/drafts/{draft}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: draft, in: path, required: true, schema: {type: integer, minimum: 1}}
    get:
      summary: One draft
      responses:
        "200":
          description: Programme
          content: {application/json: {schema: {$ref: "#/components/schemas/Programme"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/drafts/{draft}/stands:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: draft, in: path, required: true, schema: {type: integer, minimum: 1}}
    get:
      summary: Its stands, each with its "course" (schedule, value, operations and stock for one hectare), its "worth" and its "loss"
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/ProgrammeStand"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/ProgrammeStand"}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/drafts/{draft}/document:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: draft, in: path, required: true, schema: {type: integer, minimum: 1}}
    get:
      summary: Its management plan. The draft is then kept when an update would replace it
      parameters:
        - {name: format, in: query, description: geojson and gpkg give 409 if there are no shapes, schema: {enum: [pdf, xlsx, geojson, gpkg], default: pdf}}
        - {name: language, in: query, description: By default that of Accept-Language, schema: {enum: [en, es, gl]}}
      responses:
        "200":
          description: The management plan
          content: {application/pdf: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, application/geo+json: {}, application/geopackage+sqlite3: {}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/versions:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Approve a draft as the next version
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [draft]
              properties: {draft: {type: integer}, date: {type: string, format: date, description: By default today}, note: {type: string, maxLength: 500}}
      responses:
        "201":
          description: ProgrammeVersion
          content: {application/json: {schema: {$ref: "#/components/schemas/ProgrammeVersion"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/versions/{version}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: version, in: path, required: true, schema: {type: integer, minimum: 1}}
    get:
      summary: An approved version, which never changes
      responses:
        "200":
          description: ProgrammeVersion
          content: {application/json: {schema: {$ref: "#/components/schemas/ProgrammeVersion"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/versions/{version}/document:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: version, in: path, required: true, schema: {type: integer, minimum: 1}}
    get:
      summary: Its management plan, the same bytes every time
      parameters:
        - {name: format, in: query, description: geojson and gpkg give 409 if there are no shapes, schema: {enum: [pdf, xlsx, geojson, gpkg], default: pdf}}
        - {name: language, in: query, description: By default that of Accept-Language, schema: {enum: [en, es, gl]}}
      responses:
        "200":
          description: The management plan
          content: {application/pdf: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, application/geo+json: {}, application/geopackage+sqlite3: {}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/versions/{version}/withdraw:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: version, in: path, required: true, schema: {type: integer, minimum: 1}}
    post:
      security: [{signIn: [planner]}]
      summary: Take an approval back. The version stays readable
      responses:
        "204": {description: Withdrawn}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/programme/follow-up:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: Planned against done under the version in force, and what revising it would gain
      responses:
        "200":
          description: FollowUp
          content: {application/json: {schema: {$ref: "#/components/schemas/FollowUp"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/least-offer:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      summary: The least offer for felling the whole stand this year
      description: The call waits for a worker. A stand with no trees that are free to be felled gets a 409.
      responses:
        "200":
          description: AppraisedCut
          content: {application/json: {schema: {$ref: "#/components/schemas/AppraisedCut"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/lots:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Value a lot, judge any offer for it, and store it
      description: The call waits for the workers, and gets a 503 if they have not answered in 30 s.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [cuts]
              properties:
                cuts:
                  type: array
                  minItems: 1
                  maxItems: 50
                  items:
                    type: object
                    additionalProperties: false
                    required: [stand, kind]
                    properties:
                      stand: {type: string}
                      kind: {enum: [felling, thinning]}
                      areaHa: {type: number, description: The whole stand if absent}
                      systematicPercent: {type: number, description: "With neither percentage, a thinning is the approved programme's, or else the plan's"}
                      lowPercent: {type: number}
                tonnesPerCubicMetre: {type: number, minimum: 0.3, maximum: 1.5}
                offer: {$ref: "#/components/schemas/Offer"}
      responses:
        "201": {$ref: "#/components/responses/Lot"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The estate's lots, newest first
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Lot"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/Lot"}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/lots/{lot}:
    parameters:
      - $ref: "#/components/parameters/Name"
      - $ref: "#/components/parameters/Lot"
    get:
      summary: A lot, as it was last valued
      responses:
        "200": {$ref: "#/components/responses/Lot"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Remove a lot that is not sold
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/lots/{lot}/offer:
    parameters:
      - $ref: "#/components/parameters/Name"
      - $ref: "#/components/parameters/Lot"
    put:
      security: [{signIn: [planner]}]
      summary: Value the lot again, and judge this offer in place of its last
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Offer"}}}
      responses:
        "200": {$ref: "#/components/responses/Lot"}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/lots/{lot}/appraisal:
    parameters:
      - $ref: "#/components/parameters/Name"
      - $ref: "#/components/parameters/Lot"
    post:
      security: [{signIn: [planner]}]
      summary: Value the lot again, as its stands and prices are now
      responses:
        "200": {$ref: "#/components/responses/Lot"}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/lots/{lot}/sale:
    parameters:
      - $ref: "#/components/parameters/Name"
      - $ref: "#/components/parameters/Lot"
      - {name: revision, in: query, description: The lot's revision as it was read. Another gets a 409, schema: {type: integer}}
    put:
      security: [{signIn: [planner]}]
      summary: Accept the offer, and record the sale in each stand's log. A repeat changes nothing
      description: A lot that is outdated, or has no offer, gets a 409.
      responses:
        "200": {$ref: "#/components/responses/Lot"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Undo the sale in every stand
      responses:
        "200": {$ref: "#/components/responses/Lot"}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/lots/{lot}/sheet:
    parameters:
      - $ref: "#/components/parameters/Name"
      - $ref: "#/components/parameters/Lot"
      - {name: language, in: query, schema: {enum: [en, es, gl]}}
    get:
      summary: The sheet for buyers, which holds no sum of money
      responses:
        "200": {description: The sheet, content: {application/pdf: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/growth-errors:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Fit the estate's growth errors to a file of remeasured plots, and use them for its ranges
      parameters:
        - {name: species, in: query, description: Of the rows that name none, schema: {type: string}}
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Column"
        - $ref: "#/components/parameters/Decimal"
      requestBody: {$ref: "#/components/requestBodies/Spreadsheet"}
      responses:
        "200":
          description: The errors now in use, with the notes and bad rows of any import
          content:
            application/json:
              schema:
                type: object
                properties:
                  growthErrors: {type: object, properties: {stocked: {type: number}, sparse: {type: number}}}
                  pairs: {type: integer, description: The pairs of measurements that were used}
                  columns: {$ref: "#/components/schemas/Import/properties/columns"}
                  notes: {$ref: "#/components/schemas/Import/properties/notes"}
                  noteMessages: {$ref: "#/components/schemas/Import/properties/noteMessages"}
                  badRows: {$ref: "#/components/schemas/Import/properties/badRows"}
                  errors: {$ref: "#/components/schemas/Import/properties/errors"}
                  groups:
                    type: array
                    items:
                      type: object
                      properties:
                        species: {type: [string, "null"], description: Null for all}
                        stocked: {type: [boolean, "null"], description: Null for both}
                        pairs: {type: integer}
                        medianRatio: {type: number, description: Of the measured revenue to the predicted one}
                        error: {type: number}
                        held: {type: integer, description: The pairs within the range of the usual errors}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Go back to the usual growth errors
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/sensitivity:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Work out what the estate's plan rests on. No plan changes
      description: It replaces the last analysis, unless that still holds. A market with no prices gets a 409.
      responses:
        "202":
          description: Sensitivity
          content: {application/json: {schema: {$ref: "#/components/schemas/Sensitivity"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The analysis' progress and, once it has finished, its result
      responses:
        "200":
          description: Sensitivity
          content: {application/json: {schema: {$ref: "#/components/schemas/Sensitivity"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Cancel or drop the analysis, if there is one
      responses:
        "204": {description: Dropped}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/sensitivity/worth-measuring:
    parameters:
      - $ref: "#/components/parameters/Name"
    get:
      summary: The stands worth measuring before they are sold
      description: An estate of over 1,000 stands gets its list from its analysis.
      responses:
        "200":
          description: WorthMeasuring
          content: {application/json: {schema: {$ref: "#/components/schemas/WorthMeasuring"}}}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/stands/{id}/sensitivity:
    parameters:
      - $ref: "#/components/parameters/Name"
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [planner]}]
      summary: Work out what a stand's plan rests on. No plan changes
      description: It replaces the stand's last analysis, unless that still holds. A stand that cannot be planned gets a 409.
      responses:
        "202":
          description: Sensitivity
          content: {application/json: {schema: {$ref: "#/components/schemas/Sensitivity"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The progress of a stand's analysis and, once it has finished, its result
      responses:
        "200":
          description: Sensitivity
          content: {application/json: {schema: {$ref: "#/components/schemas/Sensitivity"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Cancel or drop a stand's analysis, if there is one
      responses:
        "204": {description: Dropped}
        default: {$ref: "#/components/responses/Problem"}
  /estates/{name}/regime-trial:
    parameters:
      - $ref: "#/components/parameters/Name"
    post:
      security: [{signIn: [planner]}]
      summary: Work out what another regime would cost. No plan changes
      description: It replaces the estate's last trial, unless that is the same one. The estate's own regime, or a market with no prices, gets a 409.
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, additionalProperties: false, properties: {regime: {type: string, default: conventional}}}
      responses:
        "202":
          description: RegimeTrial
          content: {application/json: {schema: {$ref: "#/components/schemas/RegimeTrial"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The trial's progress and, once every stand is done, its comparison
      responses:
        "200":
          description: RegimeTrial
          content: {application/json: {schema: {$ref: "#/components/schemas/RegimeTrial"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      security: [{signIn: [planner]}]
      summary: Drop the trial, if there is one
      responses:
        "204": {description: Dropped}
        default: {$ref: "#/components/responses/Problem"}
  /owners/{kind}/{name}:
    parameters:
      - {name: kind, in: path, required: true, schema: {enum: [estate, study, market, regime]}}
      - $ref: "#/components/parameters/Name"
    get:
      summary: The group that it belongs to
      responses:
        "200": {$ref: "#/components/responses/Owner"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      security: [{signIn: [admin]}]
      summary: Give it to a group, or open a market's prices to all
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Owner"}}}
      responses:
        "200": {$ref: "#/components/responses/Owner"}
        default: {$ref: "#/components/responses/Problem"}
  /audit:
    get:
      summary: Who changed what of the caller's groups', newest first, each as {"at", "user", "subject", "kind", "name", "group", "call", "body", "requestId"}
      parameters:
        - {name: kind, in: query, schema: {enum: [estate, study, market, regime, letter]}}
        - {name: name, in: query, schema: {type: string}}
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/AuditRecord"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/AuditRecord"}}
        default: {$ref: "#/components/responses/Problem"}
  /dead-letters:
    get:
      security: [{signIn: [admin]}]
      summary: The messages that could not be read, oldest first, each as on its topic and with "id", "at" and "text"
      parameters:
        - $ref: "#/components/parameters/After"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or with "Accept application/x-ndjson" every item, one a line
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/DeadLetter"}}}}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/DeadLetter"}}
        default: {$ref: "#/components/responses/Problem"}
  /dead-letters/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    delete:
      security: [{signIn: [admin]}]
      summary: Discard a dead letter
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /dead-letters/{id}/replay:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      security: [{signIn: [admin]}]
      summary: Send its message to its topic again, or a corrected one given as the body
      requestBody:
        content: {application/json: {schema: {type: object}}}
      responses:
        "202": {description: "It will be sent, and is a dead letter no more"}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    signIn: {type: http, scheme: bearer, bearerFormat: JWT, description: An access token from the operator's OpenID Connect provider}
  parameters:
    Lot: {name: lot, in: path, required: true, schema: {type: integer, minimum: 1}}
    Name:
      name: name
      in: path
      required: true
      description: 1 to 64 letters, digits, dots, hyphens or underscores
      schema: {type: string}
    After: {name: after, in: query, description: The "next" of the page before, schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    IfMatch: {name: If-Match, in: header, description: The ETag that was last read. If someone has changed the thing since then the reply is a 412, schema: {type: string}}
    IfNoneMatch: {name: If-None-Match, in: header, description: "With *, only creates. If the name is taken the reply is a 412", schema: {type: string}}
    IdColumn: {name: id, in: query, description: "The layer's column of ids. By default, the one that matches the most stands", schema: {type: string}}
    Sheet: {name: sheet, in: query, schema: {type: string}}
    Column: {name: column, in: query, description: "NAME=HEADER. id=A+B joins columns into the id, with + written as %2B", schema: {type: array, items: {type: string}}}
    Decimal: {name: decimal, in: query, schema: {enum: [point, comma]}}
    Answer: {name: answer, in: query, description: "KEY=VALUE, as a note or a refusal about the file gives it", schema: {type: array, items: {type: string}}}
    Use: {name: use, in: query, description: "VALUE=USE: what a value in the file's column use means, which is productive, thin-only or retain. A value with no meaning leaves a new stand productive and a stored one as it is, with a note. A protection for a value that no row has is refused, unless every value has a meaning", schema: {type: array, items: {type: string}}}
    Species: {name: species, in: query, description: For rows that give none, schema: {type: string}}
    Conditions:
      name: conditions
      in: query
      description: One that is left out is the paper's base case, or the nearest that the study has
      schema: {$ref: "#/components/schemas/Conditions"}
    Measured:
      name: measured
      in: query
      description: >-
        Whether the stand was measured before or after a cut of the same year. Without it, a new
        measurement is placed by its figures, and a new cut comes after the measurement
      schema: {enum: [before_cut, after_cut]}
    DateOrder: {name: dateOrder, in: query, schema: {enum: [dmy, mdy]}}
    Format: {name: format, in: query, schema: {enum: [xlsx, csv, jsonl, geojson, gpkg]}}
  requestBodies:
    Layer:
      description: GeoJSON, GeoPackage, a zipped shapefile, KML or KMZ, of at most 50 MB
      content: {application/octet-stream: {}}
    Spreadsheet:
      description: CSV, TSV, xlsx or ods, or a GIS layer, of at most 50 MB
      content: {application/octet-stream: {}}
    Prices:
      description: One price, a list of at most 5 MB, or a spreadsheet
      content:
        application/json: {schema: {oneOf: [{$ref: price.schema.json}, {type: array, items: {$ref: price.schema.json}}]}}
        application/octet-stream: {}
    Request:
      required: true
      content: {application/json: {schema: {$ref: request.schema.json}}}
  responses:
    Lot:
      description: Lot
      content: {application/json: {schema: {$ref: "#/components/schemas/Lot"}}}
    Owner:
      description: Its owner
      content: {application/json: {schema: {$ref: "#/components/schemas/Owner"}}}
    Study:
      description: The study
      content: {application/json: {schema: {$ref: "#/components/schemas/Study"}}}
    Problem:
      description: 400 for bad input, 401 and 403 from sign-in, 404, 409 for a conflict, 412 for a failed precondition, 413 for a body over its limit, 503 while the disk is full, the database is away or other uploads are being read, 5xx
      content:
        application/problem+json:
          schema:
            type: object
            required: [title, status, detail]
            properties:
              type: {type: string}
              title: {type: string}
              status: {type: integer}
              detail: {type: string}
              field: {type: string, description: The path of the field at fault}
              code: {$ref: "result.schema.json#/$defs/code"}
              args: {$ref: "result.schema.json#/$defs/args"}
  schemas:
    Page:
      type: object
      required: [items, next]
      properties:
        items: {type: array}
        next: {type: [string, "null"], description: Give it as "after" to get the next page. Null on the last}
    Run:
      type: object
      properties:
        request: {$ref: request.schema.json}
        result: {$ref: result.schema.json}
    MarketPrice:
      type: object
      required: [date, prices]
      properties:
        date: {type: string, format: date}
        prices: {$ref: "request.schema.json#/$defs/prices"}
        carbonPrice: {type: number}
        status: {type: string}
        source: {type: string, description: "Where it came from, such as a feed"}
        version: {type: string, description: For If-Match}
        reason: {type: string, description: Why it is held}
        market: {type: string, description: Only among an estate's held prices}
    ProgrammeStand:
      type: object
      properties:
        id: {type: string}
        hectares: {type: number}
        compartment: {type: string}
        columns: {type: object, additionalProperties: {type: string}}
        cover: {type: string}
        use: {type: string}
        hasTrees: {type: boolean}
        age: {type: [integer, "null"]}
        measuredIn: {type: [integer, "null"]}
        figures: {type: [object, "null"], properties: {siteIndex: {type: number}, dominantHeight: {type: number}, trees: {type: number}, basalArea: {type: number}}}
        volumeInFile: {type: [number, "null"]}
        course:
          type: [object, "null"]
          description: For one hectare. Null if the stand has no plan
          properties:
            schedule: {type: object}
            value: {type: number}
            operations: {type: array, items: {type: object}}
            stock: {type: array, items: {type: number}}
            increment: {type: number}
            soldYear: {type: [integer, "null"]}
            restrictionCost: {type: [number, "null"]}
            own: {type: [object, "null"], description: "The value and the cuts of the stand's own optimum, if the programme moved it"}
            ranges: {type: object}
        noPlan: {type: [string, "null"], description: Why it has none}
        notes: {type: array, items: {type: string}}
        cutsMade: {type: integer}
        worth: {type: number, description: In euros}
        loss: {type: number, description: In euros against its own optimum}
    AuditRecord:
      type: object
      properties:
        at: {type: string, format: date-time}
        user: {type: string}
        subject: {type: string}
        kind: {type: string}
        name: {type: string}
        group: {type: [string, "null"]}
        call: {type: [string, "null"], description: The method and the path}
        body: {type: [string, "null"], description: "The start of the call's body, unless that is binary"}
        requestId: {type: [string, "null"]}
    DeadLetter:
      $ref: dead-letter.schema.json
      properties:
        id: {type: string}
        at: {type: string, format: date-time}
        text: {type: string, description: Its value as UTF-8}
    Owner:
      type: object
      required: [group]
      properties:
        group: {type: [string, "null"]}
        open: {type: boolean, description: Whether every group may read a market's prices}
    Optimization:
      type: object
      required: [id, status]
      properties:
        id: {type: string}
        status: {enum: [pending, done, failed]}
        request: {$ref: request.schema.json}
        result: {oneOf: [{$ref: result.schema.json}, {type: "null"}]}
    Advice:
      type: object
      required: [action, message, rotation, warnings]
      properties:
        id: {type: [string, "null"]}
        action: {enum: [fell, thin, wait]}
        message: {type: string, description: In English}
        code: {$ref: "result.schema.json#/$defs/code"}
        args: {$ref: "result.schema.json#/$defs/args"}
        rotation: {type: number, description: The age beyond which the stand is felled}
        thinAboveBasalArea: {type: [number, "null"]}
        thinToBasalArea: {type: [number, "null"]}
        thinning: {oneOf: [{$ref: "request.schema.json#/$defs/thinning"}, {type: "null"}]}
        warnings: {$ref: "result.schema.json#/$defs/warnings"}
    Levels: {type: array, minItems: 1, uniqueItems: true, items: {type: number}}
    Grid:
      type: object
      additionalProperties: false
      properties:
        factors:
          description: One that is left out has the paper's levels. At most 1,000,000 runs.
          type: object
          propertyNames:
            enum: [siteIndex, plantingDensity, discountRatePercent, priceI, priceII, priceIII, thinnings, fireProbabilityPercent, salvagePercent, carbonPrice, carbonReleasePercent]
          additionalProperties: {$ref: "#/components/schemas/Levels"}
        market: {type: string, description: Follow its long-run prices in place of the price factors}
        rules: {enum: [paper, practice], default: paper}
        regime: {$ref: "request.schema.json#/$defs/regime"}
        grades: {$ref: "request.schema.json#/$defs/grades"}
        thinningPricePercent: {type: number}
        limits: {$ref: "request.schema.json#/$defs/limits"}
        species: {type: string}
        slopePercent: {type: number}
        priceBasis: {enum: [roadside, stumpage]}
        costs: {$ref: "request.schema.json#/$defs/costs"}
    Study:
      type: object
      required: [name, status, total, done, failed, definition]
      properties:
        name: {type: string}
        status: {enum: [running, finished]}
        total: {type: integer}
        done: {type: integer, description: Runs with a result}
        failed: {type: integer, description: Runs with an error}
        definition: {$ref: "#/components/schemas/Grid"}
    MarketSettings:
      type: object
      additionalProperties: false
      properties:
        priceBasis: {enum: [roadside, stumpage], default: roadside}
        windowMonths: {type: integer, default: 60}
        inflationPercent: {type: number, default: 2}
        halfLifeYears: {type: number, default: 2}
        holdJumpsOverPercent: {type: number, default: 50}
        longRunPrices: {oneOf: [{$ref: "request.schema.json#/$defs/prices"}, {type: "null"}]}
        basePrices: {oneOf: [{$ref: "request.schema.json#/$defs/prices"}, {type: "null"}]}
        volatilityPercent: {type: [number, "null"], minimum: 0, maximum: 50, description: In place of the estimate. It enters least offers and no plan}
        estimateHalfLife: {type: boolean, default: false, description: "Whether plans follow the estimated half-life once there is one, in place of halfLifeYears"}
    Market:
      type: object
      properties:
        name: {type: string}
        settings: {$ref: "#/components/schemas/MarketSettings"}
        prices: {oneOf: [{$ref: "plan-change.schema.json#/$defs/quote"}, {type: "null"}]}
        estimates:
          type: object
          description: What the price history says of its swings, and the figures in force. Lists of markets leave it out
          properties:
            historyYears: {type: number}
            volatilityPercent:
              type: object
              properties:
                estimated: {type: [number, "null"]}
                used: {type: number}
                source: {enum: [estimated, given, none]}
            halfLifeYears:
              type: object
              properties:
                estimated: {type: [number, "null"]}
                used: {type: number}
            notes: {type: array, items: {type: string}}
    Import:
      description: Counts of what became of the good rows, such as added and unchanged. If no row is good, the reply is a 400.
      type: object
      additionalProperties: {type: integer}
      properties:
        uploadNumber: {type: integer, description: By which a file or list of prices is undone. It is absent if that changed nothing}
        importNumber: {type: integer, description: By which an import of stands is undone. It is absent if the file changed nothing}
        shapes: {type: integer, description: The stands that got a new or a different shape. It is absent if none did}
        columns: {type: object, additionalProperties: {type: string}}
        notes: {type: array, items: {type: string}}
        noteMessages: {type: array, description: The notes as codes and arguments, items: {type: object}}
        errors: {type: array, maxItems: 1000, items: {$ref: "result.schema.json#/$defs/failure"}}
        badRows: {type: integer, description: "All of them, though errors lists only the first"}
    Categories: {type: object, description: A category for each dimension, additionalProperties: {type: string}}
    FeedDefinition:
      type: object
      additionalProperties: false
      properties:
        preset: {enum: [luke, skogsstyrelsen, eurostat]}
        kind: {enum: [csv, jsonstat, pxweb1]}
        url: {type: string}
        timeVariable: {type: string}
        format: {enum: [json-stat2, json], default: json-stat2, description: The format that a pxweb1 table is asked for}
        select: {$ref: "#/components/schemas/Categories"}
        series: {type: object, propertyNames: {enum: [I, II, III]}, additionalProperties: {$ref: "#/components/schemas/Categories"}}
        mode: {enum: [index, prices]}
        basePeriod: {type: string}
        basePrices: {$ref: "request.schema.json#/$defs/prices"}
        factor: {type: number}
        priceBasis: {enum: [roadside, stumpage]}
        dateOrder: {enum: [dmy, mdy]}
        pollMinutes: {type: integer, default: 1440}
    Presets: {type: object, additionalProperties: {$ref: "#/components/schemas/FeedDefinition"}}
    Preview:
      type: object
      properties:
        prices: {type: array, items: {$ref: price.schema.json}}
        notes: {type: array, items: {type: string}}
        added: {type: integer, description: This count and the next three are those that a poll would give}
        revised: {type: integer}
        unchanged: {type: integer}
        held: {type: integer}
        rowsLeftOut: {type: integer, description: Absent if there are none}
    PastUploads:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              number: {type: integer}
              uploadedAt: {type: string, format: date-time}
              fileName: {type: [string, "null"]}
              added: {type: integer}
              revised: {type: integer}
        next: {type: "null"}
    UndoneUpload:
      type: object
      properties:
        removed: {type: integer, description: The dates that have no price again}
        restored: {type: integer, description: The dates that have their earlier price again}
        heldAgain: {type: integer, description: The held prices that the upload had replaced}
        changedSince: {type: array, description: The dates that are left as they are, items: {type: string, format: date}}
        nowJumping: {type: array, description: The dates of accepted prices that jump without the upload, items: {type: string, format: date}}
        notes: {type: array, items: {type: string}}
        noteMessages: {type: array, description: The notes as codes and arguments, items: {type: object}}
    Feed:
      type: object
      properties:
        name: {type: string}
        definition: {$ref: "#/components/schemas/FeedDefinition"}
        nextPollAt: {type: string, format: date-time}
        failing: {type: boolean, description: Whether the last poll of its present address failed}
        lastSuccess: {type: [object, "null"], description: 'Its time as "at", with counts, notes and any rowsLeftOut'}
        lastError: {type: [object, "null"], description: 'Its time as "at", with its message, code and args'}
    EstateSettings:
      type: object
      required: [market, discountRatePercent]
      additionalProperties: false
      properties:
        market: {type: string}
        discountRatePercent: {type: number}
        costs: {$ref: "request.schema.json#/$defs/costs"}
        limits: {$ref: "request.schema.json#/$defs/limits"}
        regime: {type: string, default: free, description: A built-in regime or a stored one. The limits edit it}
        tables:
          description: The yield tables by which stands with no growth model grow
          type: array
          maxItems: 200
          items:
            type: object
            required: [cover, table]
            additionalProperties: false
            properties:
              cover: {type: string}
              siteIndex: {type: number}
              note: {type: string}
              market: {type: string, description: One that exists}
              table: {$ref: "request.schema.json#/$defs/yieldTable"}
        entryCostPerStand: {type: number}
        growthErrors:
          type: object
          description: The estate's own, on which its ranges rest. Absent for the usual ones
          properties:
            stocked: {type: number, minimum: 0.1, maximum: 3, default: 0.27}
            sparse: {type: number, minimum: 0.1, maximum: 3, default: 0.72}
        landValue: {type: number}
        mustReplant: {type: boolean}
        grades: {$ref: "request.schema.json#/$defs/grades"}
        thinningPricePercent: {type: number}
        fire: {$ref: "request.schema.json#/$defs/fire"}
        carbon: {$ref: "request.schema.json#/$defs/carbon"}
        species:
          description: By a species' id, what differs for it
          type: object
          additionalProperties:
            type: object
            additionalProperties: false
            properties:
              market: {type: string}
              customFellingAge: {type: integer}
    Estate:
      type: object
      properties:
        name: {type: string}
        stands: {type: integer}
        current: {type: integer}
        pending: {type: integer, description: With a stale plan or none yet}
        unplanned: {type: integer, description: Whose current answer is an error}
        value: {type: number, description: In euros of every stand that has a plan}
        valueRange:
          type: object
          description: In which that value should lie four times in five, at the newest prices
          properties: {low: {type: number}, high: {type: number}}
        valueToCheck: {type: number, description: The part of that which is to be checked on the ground}
        asOf: {type: integer}
        optimizations: {type: integer, description: Asked of the workers so far}
        settings: {$ref: "#/components/schemas/EstateSettings"}
        prices: {oneOf: [{$ref: "plan-change.schema.json#/$defs/quote"}, {type: "null"}]}
        waitingFor: {type: string}
        title: {type: string, description: Free text. It is the name unless another was given}
        areaHa: {type: number, description: "Of all its stands, planned or not"}
    DatedCut:
      type: object
      additionalProperties: false
      properties:
        year: {type: integer}
        felling: {type: boolean}
        systematicPercent: {type: number}
        lowPercent: {type: number}
    Stand:
      $ref: "#/components/schemas/StandRules"
      type: object
      required: [stand]
      properties:
        stand: {anyOf: [{$ref: "request.schema.json#/properties/stand"}, {$ref: "#/components/schemas/UnmodeledStand"}]}
        columns: {type: object, description: The owner's own columns. A PUT without them keeps them, additionalProperties: {type: string}}
        sample:
          type: object
          readOnly: true
          description: What the stand's tree list shows. Absent if it came with none
          properties:
            plots: {type: integer}
            samplingError: {type: [number, "null"], description: The standard error of the basal area as a fraction of it}
            treesPerHa: {type: number}
            basalArea: {type: number}
            dominantHeight: {type: [number, "null"]}
            treesLeftOut: {type: integer}
            classes: {type: array, items: {type: number}, description: Trees per hectare in each 5 cm diameter class from 0}
        netSum: {type: number, readOnly: true, description: The agreed euros for the sold cut}
        losses: {type: array, readOnly: true, items: {type: object, description: "year, killedPercent, shownByMeasurement"}}
        renewal: {type: object, readOnly: true, description: When its trees were last destroyed or planted}
        year: {type: [integer, "null"], description: Of the measurement}
        areaHa: {type: [number, "null"]}
        fire: {$ref: "request.schema.json#/$defs/fire"}
        carbon: {$ref: "request.schema.json#/$defs/carbon"}
        id: {type: string, readOnly: true}
        row: {type: integer, readOnly: true}
        addedIn: {type: integer, readOnly: true}
        cuts: {type: array, readOnly: true, items: {$ref: "#/components/schemas/DatedCut"}}
        cutsBeforeMeasurement: {type: integer, readOnly: true}
        lockedCut: {oneOf: [{$ref: "#/components/schemas/DatedCut"}, {type: "null"}]}
    Regime:
      type: object
      additionalProperties: false
      properties:
        name: {type: string, description: A PUT takes the name in its path instead}
        basedOn: {type: string, default: free, description: "Gives the limits that are left out. A PUT may name any regime; a reply names a built-in one"}
        species:
          description: The limits, by a species' id
          type: object
          additionalProperties: {$ref: "request.schema.json#/$defs/limits"}
    Species:
      type: object
      properties:
        id: {type: string}
        names: {description: By language, type: object, additionalProperties: {type: string}}
        namesInFiles: {type: array, items: {type: string}}
        indexAge: {type: integer}
        startingAge: {type: integer}
        customaryFellingAge: {type: integer}
        source: {type: string}
        dataRange:
          type: object
          properties:
            minSiteIndex: {type: number}
            maxSiteIndex: {type: number}
            minAge: {type: integer}
            maxAge: {type: integer}
        limits:
          description: By the name of each built-in regime
          type: object
          additionalProperties: {$ref: "request.schema.json#/$defs/limits"}
    StandRules:
      description: What the owner decides for a stand. In a call, an absent field keeps its rule and null clears it. A reply leaves out those that are not set
      type: object
      properties:
        use: {enum: [productive, thin-only, retain, null]}
        regime: {type: [string, "null"], description: Takes the place of the estate's regime and limits}
        limits: {type: [object, "null"], description: As in a request. They edit the limits that the stand would otherwise have}
        prescribedCuts: {type: [array, "null"], items: {$ref: "#/components/schemas/DatedCut"}}
        next:
          type: [object, "null"]
          properties:
            cover: {type: string, description: The species of a yield table. Give this or species}
            species: {type: string}
            siteIndex: {type: number, description: Needed for another species}
            plantingDensity: {type: number}
    BulkChange:
      type: object
      properties:
        number: {type: [integer, "null"], description: Undoes the change. Null if no stand changed}
        changed: {type: integer}
        unchanged: {type: integer, description: Stands that had those rules already}
        refused:
          type: array
          items:
            type: object
            properties: {id: {type: string}, field: {type: string}, message: {type: string}, code: {type: string}, args: {type: object}}
    ProgrammeOptions:
      type: object
      additionalProperties: false
      properties:
        years: {type: integer, minimum: 1, maximum: 150, default: 10}
        period: {type: integer, minimum: 1, description: In years. It must divide them into at most 30 periods}
        limits:
          type: object
          additionalProperties: false
          properties:
            evenVolumePercent: {type: number, minimum: 0, maximum: 10000}
            evenIncomePercent: {type: number, minimum: 0, maximum: 10000}
            minIncome: {type: number, description: € a period}
            maxSpending: {type: number, minimum: 0, description: € a period}
            maxFelledAreaHa: {type: number, minimum: 0, description: ha a period}
            minEndingStockPercent: {type: number, minimum: 0}
            minCutVolume: {type: number, minimum: 0, description: m³ of logs}
            maxOpeningHa: {type: number, minimum: 0, description: "The greatest clear-felled opening. Refused with 409 if no stand has a shape"}
        openingYears: {type: integer, minimum: 0, maximum: 50, default: 3, description: "Touching stands that are felled at most so many years apart are one opening. Only with maxOpeningHa"}
        budget:
          type: object
          additionalProperties: false
          properties:
            items:
              type: array
              maxItems: 200
              items:
                type: object
                required: [name, euros]
                properties:
                  name: {type: string, maxLength: 120}
                  euros: {type: number, description: Below 0 for a cost}
                  year: {type: [integer, "null"], description: With none it falls in every year}
            subsidyPercent: {type: number, minimum: 0, maximum: 100}
            thirdPartyPercent: {type: number, minimum: 0, maximum: 100}
            reinvestmentPercent: {type: number, minimum: 0, maximum: 100}
        compartmentColumn: {type: [string, "null"]}
    ProgrammeState:
      type: object
      required: [drafts, versions]
      properties:
        options: {$ref: "#/components/schemas/ProgrammeOptions"}
        status: {enum: [pooling, choosing, finished, cancelled, failed]}
        stands: {type: integer}
        pooled: {type: integer, description: How many of the stands have their pool of schedules}
        programme: {$ref: "#/components/schemas/Programme", description: The newest draft. Until the status is finished it may answer earlier options}
        drafts: {type: array, description: 'Newest first, each as {"number", "madeAt", "year", "options", "choice", "outdated"}', items: {type: object}}
        versions: {type: array, description: 'Newest first, each as {"version", "date", "note", "draft", "withdrawnOn"}', items: {type: object}}
    Programme:
      type: object
      required: [draft, year, options, value, valueAlone, bound, cost, meetsAllLimits, limits, planned, alone, budget]
      properties:
        draft: {type: integer}
        outdated: {type: boolean, description: Only in a ProgrammeState. Whether the estate or its prices have changed since}
        title: {type: string}
        year: {type: integer}
        options: {$ref: "#/components/schemas/ProgrammeOptions"}
        value: {type: number}
        valueRange: {type: object, description: '{"low", "high"}, which should hold four outcomes in five'}
        timberIncomeRange: {type: object, description: The same for the net income from the cuts of the horizon}
        valueAlone: {type: number, description: If each stand followed its own optimum}
        cost: {type: number, description: Of all the limits together}
        bound: {type: number, description: No choice from the pools that meets the limits is worth more}
        meetsAllLimits: {type: boolean}
        limits:
          type: array
          items:
            type: object
            properties:
              limit: {type: string}
              asked: {type: number}
              status: {enum: [met, impossible, not_found]}
              reached: {type: [number, "null"], description: "The tightest value that the programme meets or, for a limit that is not met, the nearest that can be asked for"}
              cost: {type: number}
              standsShort: {type: array, items: {type: string}}
              openings:
                type: object
                description: Only for maxOpeningHa. Each list has its first 20 at most
                properties:
                  years: {type: integer}
                  largest: {type: [object, "null"], description: 'An opening: {"hectares", "firstYear", "lastYear", "stands": {"count", "ids"}}'}
                  tooLargeCount: {type: integer}
                  tooLarge: {type: array, items: {type: object}, description: The openings above the limit}
                  heldBack: {type: object, description: '{"count", "ids"} of the stands that alone exceed the limit, and whose felling is put off'}
                  withoutShape: {type: object, description: '{"count", "ids"} of the felled stands with no shape, each counted alone'}
                  afterwards: {type: [object, "null"], description: The largest opening above the limit just after the horizon}
              message: {type: string}
        extent: {type: object, description: '{"stands", "areaHa", "planned", "plannedAreaHa", "moved"}'}
        planned: {$ref: "#/components/schemas/Forecast"}
        alone: {$ref: "#/components/schemas/Forecast"}
        budget:
          type: array
          description: 'Each year as {"firstYear", "lastYear", "timberIncome", "thirdPartyShare", "ownIncome", "subsidy", "works", "ownCosts", "toReinvest", "balance", "plannedOutlay"}'
          items: {type: object}
        cautions: {type: array, items: {type: string}}
        assumptions: {type: array, items: {type: object, properties: {topic: {type: string}, text: {type: string}}}}
        engineVersion: {type: string}
    Forecast:
      type: object
      description: >-
        The periods, the years and six decades, each as {"firstYear", "lastYear", "openingStock", "growth",
        "volume", "closingStock", "logs", "thinnedVolume", "revenue", "harvestCost", "spending", "netCash",
        "areaThinned", "areaFelled", "areaPlanted"}
      properties:
        periods: {type: array, items: {type: object}}
        years: {type: array, items: {type: object}}
        decades: {type: array, items: {type: object}}
    ProgrammeVersion:
      type: object
      required: [version, date, note, draft, programme]
      properties:
        version: {type: integer}
        date: {type: string, format: date}
        note: {type: string}
        draft: {type: integer}
        programme: {$ref: "#/components/schemas/Programme"}
    FollowUp:
      type: object
      required: [version, years, lines, counts]
      properties:
        version: {type: integer}
        years: {type: array, description: 'Each as {"year", "planned", "done"}, with the hectares thinned, felled and planted', items: {type: object}}
        lines:
          type: array
          description: 'At most 500, each as {"id", "kind", "hectares", "plannedYear", "doneYear", "plannedVolume", "status"}'
          items: {type: object}
        counts: {type: object, description: "By status: overdue, unplanned, due, sold, done, ahead and lapsed"}
        revision: {type: [object, "null"], description: '{"draft", "gain", "standsChanged", "standsLeftOut"}. It is null until the plans and the newest draft are current'}
    Offer:
      type: object
      description: Exactly one of lumpSum, perTonne and perCubicMetre, for the standing timber
      additionalProperties: false
      properties:
        lumpSum: {type: [number, "null"]}
        perTonne: {type: [number, object, "null"], description: "One price, or I, II and III"}
        perCubicMetre: {type: [number, object, "null"], description: "One price, or I, II and III"}
        later:
          type: [object, "null"]
          required: [months]
          properties: {percent: {type: number, default: 100}, months: {type: number, maximum: 120}}
    AppraisedCut:
      type: object
      description: Sums are in euros, and volumes in m³, for the cut's whole area
      required: [stand, kind, areaHa, leastOffer, leastOfferRange, atMarketPrices]
      properties:
        stand: {type: string}
        kind: {enum: [felling, thinning]}
        areaHa: {type: number}
        systematicPercent: {type: number}
        lowPercent: {type: number}
        leastOffer: {type: number}
        leastOfferRange: {type: object, properties: {low: {type: number}, high: {type: number}}}
        atMarketPrices: {type: number}
        carbonPayback: {type: number}
        priceVolatilityPercent: {type: number}
        recentlyMeasured: {type: boolean}
        fromTreeList: {type: boolean}
        meanDiameter: {type: [number, "null"]}
        volumeByGrade: {type: object}
        tonnesByGrade: {type: object}
        warnings: {type: array, items: {type: object}}
    Lot:
      type: object
      required: [number, revision, year, leastOffer, leastOfferRange, atMarketPrices, cuts]
      properties:
        number: {type: integer}
        revision: {type: integer}
        appraisedAt: {type: string, format: date-time}
        year: {type: integer}
        leastOffer: {type: number}
        leastOfferRange: {type: object, properties: {low: {type: number}, high: {type: number}}}
        atMarketPrices: {type: number}
        carbonPayback: {type: number}
        areaHa: {type: number}
        cubicMetres: {type: number}
        tonnes: {type: number}
        offer: {oneOf: [{$ref: "#/components/schemas/Offer"}, {type: "null"}]}
        verdict:
          type: [object, "null"]
          properties:
            advice: {enum: [accept, refuse, measure_first]}
            close: {type: boolean}
            offerSum: {type: number}
            offerWorth: {type: number, description: "Discounted, and less any carbon payback"}
            toMeasure: {type: array, items: {type: string}}
            changedBy: {type: array, description: "Each has a scenario, its advice and its leastOffer", items: {type: object}}
        cuts: {type: array, items: {$ref: "#/components/schemas/AppraisedCut"}}
        sale: {type: [object, "null"], description: "Its time, and for each cut the stand, the event and the netSum"}
        outdated: {type: [object, "null"], description: The message that says why the verdict no longer holds}
        pricesMoved: {type: boolean}
        undoneIn: {type: array, description: The stands whose logs no longer have the sale, items: {type: string}}
    Sensitivity:
      type: object
      required: [status, steps, done]
      properties:
        status: {enum: [running, finished, outdated]}
        steps: {type: integer, description: The stands to plan times the scenarios. It is 0 while the present plans are read}
        done: {type: integer}
        result:
          type: object
          description: Absent until every step is done. Sums are in euros for the whole stand or estate
          properties:
            year: {type: integer}
            value: {type: number}
            valueRange: {type: object, properties: {low: {type: number}, high: {type: number}}}
            stands: {type: integer}
            leftOut: {type: integer, description: Stands that have no plan or are to be checked}
            sample: {type: [integer, "null"], description: How many stands were drawn. It is null if all were planned}
            decidingFactor: {enum: [prices, rate, land_value, fire, null]}
            aboutValue: {type: object, description: A message that says which assumption decides most}
            aboutAction: {type: object, description: A message that says which would change the next action}
            effects:
              type: array
              items:
                type: object
                properties:
                  scenario: {type: object, properties: {factor: {enum: [prices, rate, land_value, fire]}, amount: {type: number}}}
                  value: {type: [number, "null"]}
                  change: {type: [number, "null"]}
                  samplingError: {type: number}
                  standsChanging: {type: integer}
                  standsChangingSoon: {type: integer}
                  moves: {type: array, items: {type: object}, description: "Each has id, and now and then with value, action and year"}
                  unplanned: {type: array, items: {type: string}, description: Stands with no plan in the scenario. They count at their present value}
    WorthMeasuring:
      type: object
      properties:
        programme: {type: [integer, "null"], description: The version in force that gave the cuts}
        fromAnalysis: {type: boolean}
        outdated: {type: boolean}
        cuts:
          type: [object, "null"]
          description: Null for a large estate until its analysis has read the plans
          properties:
            stands: {type: integer}
            undated: {type: integer, description: Stands that count as newly measured because they have no year}
            first: {type: array, maxItems: 100, items: {type: object}, description: "Each has id, year, felling, inProgramme, revenue, range, rangeIfMeasured, narrowing and reason"}
    RegimeTrial:
      type: object
      required: [regime, status, stands, done]
      properties:
        regime: {type: string}
        status: {enum: [running, finished, outdated]}
        stands: {type: integer}
        done: {type: integer}
        comparison:
          type: object
          properties:
            compared: {type: integer}
            valueNow: {type: number}
            valueThen: {type: number}
            change: {type: number}
            changePercent: {type: [number, "null"]}
            actionChanges: {type: integer}
            eased: {type: integer}
            unplanned: {type: integer}
            unplannedValue: {type: number}
            leftOut: {type: integer}
            greatestLosses:
              type: array
              items: {type: object, properties: {id: {type: string}, valueNow: {type: number}, valueThen: {type: number}}}
    UnmodeledStand:
      description: A stand with no growth model. A yield table for its cover gives it a plan
      type: object
      required: [noModel]
      properties:
        noModel: {enum: [mixed, broadleaf, other_species, scrub, bare, unmeasured]}
        cover: {type: string, description: Its species or kind of land as the owner writes it}
        age: {type: number}
        volume: {type: number, description: Standing m³/ha}
        siteIndex: {type: number}
        coppice: {type: integer}
        slopePercent: {type: number}
        fault: {type: object, description: What its figures lack or have wrong}
    StandEvent:
      type: object
      required: [number, enteredAt, event, year, canUndo, text, code, args]
      properties:
        number: {type: integer}
        enteredAt: {type: [string, "null"], format: date-time, description: Null for what was recorded before stands had a log}
        event:
          type: object
          description: Its other fields depend on its kind
          additionalProperties: true
          properties:
            kind: {type: string, examples: [measured, cut_made, cut_locked, cut_unlocked, rules_set, damaged, replanted, split]}
        year: {type: integer}
        canUndo: {type: boolean}
        text: {type: string, description: In English}
        code: {type: string}
        args: {type: object}
    Plan:
      description: A line of "quenda plan --format jsonl" with its basis added. Until its first answer a stand has only id and stale.
      anyOf: [{$ref: result.schema.json}, {maxProperties: 2}]
      type: object
      required: [id]
      properties:
        id: {type: string}
        stale: {type: boolean, description: Absent with format=jsonl}
        use: {enum: [productive, thin-only, retain], description: Left out for a productive stand that has a plan}
        regime: {type: string, description: The stand's own}
        cover: {type: string}
        age: {type: [integer, "null"]}
        volumePerHa: {type: [number, "null"]}
        incrementPerHa: {type: [number, "null"]}
        columns: {type: object, additionalProperties: {type: string}}
        coppicesNext: {type: boolean, description: For a stand that grows by a yield table}
        noPlan: {enum: [mixed, broadleaf, other_species, scrub, bare, unmeasured, no_prices, other]}
        prices: {oneOf: [{$ref: "plan-change.schema.json#/$defs/quote"}, {type: "null"}]}
        overdue: {oneOf: [{$ref: "#/components/schemas/DatedCut"}, {type: "null"}]}
        lockedCut: {oneOf: [{$ref: "#/components/schemas/DatedCut"}, {type: "null"}]}
        request: {oneOf: [{$ref: request.schema.json}, {type: "null"}]}
        row: {type: integer}
        checkOnTheGround: {type: boolean}
        assumed: {type: array, items: {type: string}}
        nextAction: {type: object, properties: {kind: {type: string}, year: {type: [integer, "null"]}, text: {type: string}}}
        asOf: {type: integer}
        areaHa: {type: [number, "null"]}
        stand: {$ref: "#/components/schemas/Stand/properties/stand"}
        notes: {type: array, items: {type: string}}
        cuts: {items: {properties: {year: {type: integer}, marking: {$ref: "#/components/schemas/Marking"}}}}
        explanation:
          properties:
            nextCut: {properties: {earliestYear: {type: integer}, latestYear: {type: integer}}}
            ruledOut: {type: array, items: {type: string}, description: The comparisons that the stand's rules forbid}
        yieldTable: {type: string, description: Only with format=jsonl}
    Marking:
      type: object
      description: What to mark in the forest for a cut. A figure that is not per hectare is for the whole stand
      properties:
        racks: {type: boolean}
        oneIn: {type: [number, "null"]}
        treesTakenPerHa: {type: [number, "null"]}
        treesTakenSystematicallyPerHa: {type: [number, "null"]}
        treesLeftPerHa: {type: [number, "null"]}
        treesTaken: {type: [number, "null"]}
        treesLeft: {type: [number, "null"]}
        spacingLeft: {type: [number, "null"]}
        diameterTaken: {type: [number, "null"]}
        diameterLeft: {type: [number, "null"]}
        logVolumePerHa: {type: [number, "null"]}
        logVolume: {type: [number, "null"]}
        tonnesPerHa: {type: [number, "null"]}
        tonnes: {type: [number, "null"]}
        tonnesPerCubicMetre: {type: [number, "null"]}
        text: {type: string}
    Totals:
      type: object
      description: In euros and m³
      properties:
        stands: {type: integer}
        areaHa: {type: number}
        value: {type: number}
        gainOverCustom: {type: number}
        standsWithoutCustom: {type: integer, description: Those that cannot follow custom and are left out of that gain}
        years: {type: array, items: {type: object, properties: {year: {type: integer}, plantings: {type: integer}, thinnings: {type: integer}, fellings: {type: integer}, volumeByGrade: {type: object}, revenue: {type: number}, cost: {type: number}}}}
    Overview:
      $ref: "#/components/schemas/Estate"
      properties:
        trusted: {$ref: "#/components/schemas/Totals"}
        toCheck: {$ref: "#/components/schemas/Totals"}
        restrictions: {type: array, items: {type: object, properties: {use: {type: string}, stands: {type: integer}, areaHa: {type: number}, cost: {type: number}, costToCheck: {type: number}, standsWithoutCost: {type: integer}}}}
        eased: {type: integer, description: How many plans eased a limit}
        forest:
          type: object
          description: Every stand but those that await their first plan
          properties:
            all: {$ref: "#/components/schemas/ForestPart"}
            plannedStands: {type: integer}
            plannedAreaHa: {type: number}
            byCover: {type: array, items: {$ref: "#/components/schemas/ForestPart"}}
            byUse: {type: array, items: {$ref: "#/components/schemas/ForestPart"}}
            byAge: {type: array, items: {$ref: "#/components/schemas/ForestPart"}}
            noPlan: {type: array, items: {type: object, description: "reason, stands, areaHa"}}
        assumed: {type: object, description: How many stands do not give each, properties: {area: {type: integer}, species: {type: integer}, year: {type: integer}}}
        sinceLastPrice: {type: object, description: "What the latest change to the whole estate did. effects lists each cause (as in plan-change.schema.json) with its euros, largest first. valueChange is the part that prices caused, and changes counts the changes of advice"}
        revision: {type: integer, description: Every change to the estate or a stand raises it}
    ForestPart:
      type: object
      properties:
        key: {type: string}
        name: {type: object, description: A message's code and args}
        stands: {type: integer}
        areaHa: {type: number}
        volume: {type: [number, "null"], description: "Standing, in m³. Null if it is known for no stand"}
        areaHaWithoutVolume: {type: number}
        increment: {type: [number, "null"], description: In m³ a year}
        areaHaWithoutIncrement: {type: number}
    Found:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Plan"}}
        more: {type: boolean}
        matches: {type: integer, description: How many stands pass the filters on all pages}
    StandsPreview:
      type: object
      properties:
        sheet: {type: [string, "null"]}
        sheets: {type: array, items: {type: string}}
        headers: {type: array, items: {type: string}}
        columns: {type: object, description: The place of each among the headers from 1, additionalProperties: {type: integer}}
        problem: {type: [string, "null"], description: Why no row can be read}
        stands: {type: integer}
        withoutSpecies: {type: integer}
        badRows: {type: integer}
        first: {type: array, items: {$ref: "#/components/schemas/Stand"}}
        errors: {type: array, maxItems: 1000, items: {$ref: "result.schema.json#/$defs/failure"}}
        notes: {type: array, items: {type: string}}
        added: {type: integer}
        updated: {type: integer}
        unchanged: {type: integer}
        changes:
          type: array
          maxItems: 1000
          description: The figures that change in each updated stand. A value is a number, a species' id, or null for none
          items:
            type: object
            properties:
              id: {type: string}
              figures: {type: array, items: {type: object, properties: {column: {type: string}, before: {}, after: {}, own: {type: boolean, description: Only for one of the owner's own columns}}}}
        noteMessages: {type: array, description: The notes as codes and arguments, items: {type: object}}
    PastImports:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              number: {type: integer}
              importedAt: {type: string, format: date-time}
              fileName: {type: [string, "null"]}
              added: {type: integer}
              updated: {type: integer}
              shapes: {type: integer, description: The stands that got a new or a different shape. It is negative for a removal of shapes}
        next: {type: "null"}
    JoinedShapes:
      type: object
      properties:
        added: {type: integer, description: The stands that get their first shape}
        replaced: {type: integer}
        unchanged: {type: integer}
        areasTaken: {type: integer, description: The stands that take their shape's area}
        importNumber: {type: integer, description: By which it is undone. It is absent if nothing was stored}
        problem: {type: string, description: "Only in a preview: why the layer would be refused"}
        layer: {type: string}
        layers: {type: array, items: {type: string}}
        id: {type: [string, "null"], description: The column of ids that was used}
        columns: {type: array, items: {type: string}}
        unmatchedFeatures: {$ref: "#/components/schemas/UnmatchedIds"}
        unmatchedStands: {$ref: "#/components/schemas/UnmatchedIds"}
        notes: {type: array, items: {type: string}}
        noteMessages: {type: array, description: The notes as codes and arguments, items: {type: object}}
    UnmatchedIds:
      type: object
      properties:
        count: {type: integer}
        ids: {type: array, maxItems: 1000, items: {type: string}}
    UndoneImport:
      type: object
      properties:
        removed: {type: integer}
        restored: {type: integer}
        edited: {type: array, description: The stands that keep an edit made after the import, items: {type: string}}
    Conditions:
      type: object
      propertyNames: {enum: [siteIndex, plantingDensity, discountRatePercent, priceI, priceII, priceIII]}
      additionalProperties: {type: number}
    Points: {type: array, items: {type: array, items: {type: number}, minItems: 2, maxItems: 2}}
    Trace:
      type: object
      properties:
        items: {type: array, items: {type: object, properties: {runs: {type: integer}, models: {$ref: models.schema.json}}}}
    Residuals: {type: object, additionalProperties: {$ref: "#/components/schemas/Points"}}
    Figures:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              figure: {type: integer}
              x: {type: string}
              y: {type: string}
              by: {type: [string, "null"], description: What differs between the curves}
              thinning: {type: [integer, "null"]}
              conditions: {$ref: "#/components/schemas/Conditions"}
              curves:
                type: array
                items:
                  type: object
                  properties:
                    source: {enum: [run, refitted, published]}
                    part: {enum: [whole, before, after]}
                    level: {type: [number, "null"]}
                    points: {$ref: "#/components/schemas/Points"}
    Diagram:
      type: object
      description: The rotation, and for each thinning the basal area before and after it against age
