openapi: 3.1.0
info:
  title: Quenda
  version: "1"
  description: Every error is an RFC 9457 problem document. Health is at /q/health/ready.
servers:
  - url: http://127.0.0.1:8080/api/v1
paths:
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
        "200": {$ref: "#/components/responses/List"}
        default: {$ref: "#/components/responses/Problem"}
  /studies/{name}:
    parameters:
      - $ref: "#/components/parameters/Name"
    put:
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
        "200": {$ref: "#/components/responses/List"}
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
components:
  parameters:
    Name:
      name: name
      in: path
      required: true
      description: 1 to 64 letters, digits, dots, hyphens or underscores
      schema: {type: string}
    After: {name: after, in: query, description: The "next" of the page before, schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
  requestBodies:
    Request:
      required: true
      content: {application/json: {schema: {$ref: request.schema.json}}}
  responses:
    Study:
      description: The study
      content: {application/json: {schema: {$ref: "#/components/schemas/Study"}}}
    List:
      description: A page, or for "Accept application/x-ndjson" every item, one a line
      content:
        application/json:
          schema:
            type: object
            required: [items, next]
            properties:
              items: {type: array, items: {type: object}}
              next: {type: [string, "null"]}
        application/x-ndjson: {schema: {type: object}}
    Problem:
      description: 400 for bad input, 404, 409 for a conflict, 413 for a body over its limit, 5xx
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
  schemas:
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
        message: {type: string}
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
            enum: [siteIndex, plantingDensity, discountRatePercent, priceI, priceII, priceIII, thinnings]
          additionalProperties: {$ref: "#/components/schemas/Levels"}
        rules: {enum: [paper, practice], default: paper}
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
